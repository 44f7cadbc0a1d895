import assert from "node:assert/strict";
import { pageTest, settled } from "./support.js";

const card = (ui) => ui.page.getByRole("region", { name: "Your turn" });
async function answer(ui, text) {
  await ui.page.getByRole("textbox", { name: "Your answer" }).fill(text);
  await ui.press("Enter");
}

pageTest("a wrong set is told what is missing and extra, and any spelling counts", async (ui) => {
  await ui.open("e=(a|b)*abb&step=subset.1&mode=predict");
  await card(ui).getByText("which states does the letter").waitFor();
  await ui.press("ArrowRight");
  assert.equal(await ui.step(), 1);
  await answer(ui, "1 2");
  await card(ui)
    .getByText(/Missing: \{3\}\..*Extra: \{2\}\./)
    .waitFor();
  await answer(ui, "{a3, 1}");
  await card(ui).getByText("✓ Right.").waitFor();
  await settled(ui.page);
  assert.equal(await ui.step(), 2);
});

pageTest("an answer can be clicked together in the picture", async (ui) => {
  await ui.open("e=(a|b)*abb&step=subset.1&mode=predict");
  for (const name of ["1", "2", "3", "2"])
    await ui.diagram.locator(`[data-name="${name}"]`).click();
  assert.equal(await ui.diagram.locator("[data-picked]").count(), 2);
  await ui.press("Enter");
  await card(ui).getByText("✓ Right.").waitFor();
});

pageTest("the end sums up by kind of step, and all of it works by keyboard", async (ui) => {
  await ui.open("e=a*&step=zpc.0&mode=predict");
  await ui.button("Go on").focus();
  await ui.press("Enter");
  await card(ui).getByText("nullable?").waitFor();
  await ui.press("Enter");
  await card(ui).getByText("✓ Right.").waitFor();
  while (!(await card(ui).getByText("How it went").isVisible())) {
    await ui.click((await ui.button("Show me").isVisible()) ? "Show me" : "Go on");
  }
  assert.match(await card(ui).textContent(), /Right at the first try: 1 of 6/);
  assert.match(await card(ui).getByRole("row", { name: "First and Last" }).textContent(), /002$/);
  await ui.click("Start over");
  assert.equal(await ui.step(), 0);
});

pageTest("entering the mode or typing starts the stage from its first step", async (ui) => {
  await ui.open("e=ab&step=subset");
  await ui.click("Predict");
  assert.equal(await ui.step(), 0);
  await ui.click("Go on");
  await ui.type("abc");
  assert.equal(await ui.step(), 0);
});

pageTest("playing and skipping both stop before the next question", async (ui) => {
  const asked = card(ui).getByText("which states does the letter");
  await ui.open("e=ab&route=hopcroft&step=subset.0&mode=predict");
  await ui.click("Skip to the next question");
  await asked.waitFor();
  assert.equal(await ui.step(), 1);

  await ui.open("e=ab&step=subset.2&mode=predict");
  await ui.button("Go on").waitFor();
  await ui.page.getByRole("combobox", { name: "Speed" }).selectOption("8");
  await ui.click("Play");
  await asked.waitFor();
  await ui.button("Play").waitFor();
  assert.ok((await ui.step()) > 2);
});

pageTest("a link that names no step opens before the first question", async (ui) => {
  await ui.open("e=(a|b)*abb&step=subset&mode=predict");
  assert.match(await ui.sentence(), /^Before any letter is read/);
});

pageTest("a link to the same step of another expression gets its own question", async (ui) => {
  await ui.open("e=(a|b)*abb&step=subset.1&mode=predict");
  await card(ui).getByText("the letter a").waitFor();
  await ui.page.evaluate(() => (location.hash = "e=(x|y)*xyy&step=subset.1&mode=predict"));
  await card(ui).getByText("the letter x").waitFor();
});
