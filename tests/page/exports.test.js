import assert from "node:assert/strict";
import { pageTest, settled } from "./support.js";

const textOf = async (ui, name) => String((await ui.exported(name)).buffer);

pageTest("the SVG stands alone, and holds only what the step shows", async (ui) => {
  await ui.open("e=(a|b)*abb&step=subset.3");
  const shown = await ui.diagram.locator(".state .label").allTextContents();
  await ui.click("Zoom in");
  const svg = await textOf(ui, "SVG");
  assert.match(svg, /url\("data:font\/woff2;base64,/);
  assert.doesNotMatch(svg, /class=|var\(|color\(|url\("(?!data:)/);

  const alone = await ui.page.context().newPage();
  await alone.setContent(svg);
  const names = await alone.locator("rect + text").allTextContents();
  assert.ok(shown.includes("A"));
  assert.deepEqual(names, shown);
  const margins = await alone.locator("svg").evaluate((root) => {
    root.querySelector("rect").remove();
    const [drawn, all] = [root.getBBox(), root.viewBox.baseVal];
    return [all.width - drawn.width, all.height - drawn.height];
  });
  assert.ok(
    margins.every((margin) => margin > 0 && margin < 40),
    String(margins),
  );
});

pageTest("the PNG is large enough for a slide, and has a picture in it", async (ui) => {
  await ui.open("e=(a*b*)*ab&step=zpc.20");
  const { name, buffer } = await ui.exported("PNG");
  assert.equal(name, "zpc-step-20.png");
  const { width, inked } = await ui.page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      const { data } = context.getImageData(0, 0, image.width, image.height);
      return { width: image.width, inked: data.filter((part) => part < 128).length / data.length };
    },
    [...buffer],
  );
  assert.ok(width >= 1920 && inked > 0.003 && inked < 0.2, `${width} ${inked}`);
});

pageTest("an automaton is exported with its states where the page draws them", async (ui) => {
  await ui.open("e=(a|b)*abb&step=subset.999");
  const { coordinates, states } = JSON.parse(await textOf(ui, "JSON"));
  const drawn = await ui.diagram
    .locator(".automaton")
    .last()
    .locator(".state")
    .evaluateAll((all) => all.map(({ style }) => style.transform.match(/-?[\d.]+/g).map(Number)));
  assert.equal(drawn.length, states.length);
  drawn.forEach((place, state) =>
    [0, 1].forEach((axis) => {
      const offset = coordinates[state][axis] - coordinates[0][axis];
      assert.ok(Math.abs(place[axis] - drawn[0][axis] - offset) <= 1.5);
    }),
  );
  const [x, y] = coordinates[2];
  assert.ok((await textOf(ui, "JFLAP")).includes(`<x>${x}.0</x><y>${y}.0</y>`));
  assert.ok((await textOf(ui, "DOT")).includes(`pos="${x},${-y}"`));
  assert.equal((await textOf(ui, "TikZ")).match(/\\node\[state/g).length, states.length);
});

pageTest("a letter that JFLAP cannot hold is named, and the picture stays", async (ui) => {
  await ui.open(`e=${encodeURIComponent("a\\λ")}`);
  await ui.click("Export");
  await ui.click(/^JFLAP/);
  await ui.alert.getByText("cannot hold the letter λ").waitFor();
  assert.ok(await ui.diagram.locator("svg").isVisible());
});

pageTest(
  "the solution has the steps of the LaTeX one, prints light, and gives the page back",
  async (ui) => {
    await ui.open("e=(a|b)*abb&step=subset.3");
    const [latex, sentence] = [await textOf(ui, "LaTeX"), await ui.status.textContent()];
    await ui.click("Export");
    await ui.button(/^Print/).click();
    await ui.page.getByRole("heading", { name: "Worked solution" }).waitFor();
    const steps = await ui.page.locator(".solution-step").allTextContents();
    assert.equal(steps.length, latex.match(/^\\step\{/gm).length);
    assert.ok(steps.includes(sentence));
    assert.ok((await ui.page.getByRole("figure").count()) >= 4);

    await ui.page.emulateMedia({ media: "print" });
    const paper = await ui.page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    assert.equal(paper, "rgb(255, 255, 255)");
    assert.equal(await ui.page.getByRole("button").count(), 0);
    await ui.page.emulateMedia({ media: "screen" });

    await ui.press("ArrowRight");
    await ui.press("Escape");
    assert.equal(await ui.step(), 3);
    assert.ok(await ui.button("Export").evaluate((button) => button === document.activeElement));
  },
  { colorScheme: "dark" },
);

pageTest(
  "an exported automaton opens again, with the same states in the same places",
  async (ui) => {
    const essence = ({ states, transitions, coordinates }) => ({
      states,
      transitions,
      coordinates,
    });
    for (const format of ["JFLAP", "JSON"]) {
      await ui.open(`e=${encodeURIComponent("(<|&)*<α")}&step=subset.999`);
      const [file, before] = [await ui.exported(format), JSON.parse(await textOf(ui, "JSON"))];
      await ui.open("e=b&route=remove-epsilon&step=remove-epsilon.999");
      await ui.choose("Open", file);
      await ui.diagram.getByText("α").first().waitFor();
      await settled(ui.page);
      assert.deepEqual(essence(JSON.parse(await textOf(ui, "JSON"))), essence(before));
    }
  },
);
