import assert from "node:assert/strict";
import { crashOnce, packed, pageTest, settled } from "./support.js";

pageTest("two inputs differ on a shortest word, until one is mended", async (ui) => {
  const verdict = ui.page.getByRole("status", { name: "Verdict" });
  await ui.open("e=(a*b*)*ab&mode=equivalence&e2=(a|b)*b");
  assert.match(await verdict.textContent(), /the second accepts b and the first does not/);
  await ui.page.getByRole("textbox", { name: "Second input" }).fill("(a|b)*ab");
  await verdict.getByText("They are equivalent").waitFor();
  await ui.click("First step");
  await ui.click("Next step");
  await ui.page.reload();
  await settled(ui.page);
  assert.match(await ui.sentence(), /^From \(A, A\), the letter a leads to/);
  await ui.type("(a|b)*abb");
  await verdict.getByText("They differ").waitFor();
});

pageTest("the second input can come from a file", async (ui) => {
  await ui.open("e=a*&mode=equivalence");
  await ui.choose("From a file", { name: "b.txt", buffer: Buffer.from("ε|aa*") });
  await ui.page.getByRole("status", { name: "Verdict" }).getByText("They are equivalent").waitFor();
  assert.equal(await ui.expression.inputValue(), "a*");
});

pageTest("the first words are listed, a list is tested, and a word can be watched", async (ui) => {
  await ui.open("e=ab|c|ε&mode=words");
  assert.deepEqual(await ui.page.locator(".first-words li").allTextContents(), ["ε", "c", "ab"]);
  await ui.page.getByLabel("Words to test").fill("ab, ba\r\n\r\nε");
  await ui.page.getByText("Accepted: 2 of 3.").waitFor();
  await ui.click("ba");
  assert.match(await ui.sentence(), /^Rejected/);
});

pageTest("a textbook's route is remembered, but never changes a link", async (ui) => {
  await ui.open("e=ab");
  await ui.click("Textbook routes");
  await ui.click(/^Sipser/);
  assert.match(ui.page.url(), /complete=1&route=thompson,subset,table-filling,state-elimination/);
  await ui.open("");
  assert.match(await ui.stage(), /Thompson/);
  await ui.open("e=ab");
  assert.match(await ui.stage(), /ZPC/);
});

pageTest("Hopcroft is offered where split and join reaches a limit", async (ui) => {
  await ui.open("e=(a|b){22}a(a|b)*&step=split-join");
  await ui.click("Use Hopcroft instead");
  assert.match(await ui.sentence(), /The minimal DFA has 24 states/);
});

pageTest("the second input follows the address, and says what is wrong with it", async (ui) => {
  const follow = (rest) =>
    ui.page.evaluate((hash) => (location.hash = hash), `mode=equivalence&${rest}`);
  await ui.open("mode=equivalence&e2=b");
  await follow("e2=(a|b)*ab");
  await ui.page.getByText("They are equivalent").first().waitFor();
  await follow("e2=a&a2=2.abc");
  await ui.alert.getByText("“a2” was written by a newer").waitFor();
  await follow("e2=a&plus2=maybe");
  await ui.alert.getByText("“plus2” has a value").waitFor();
});

pageTest("a drawing that is put aside comes back in another language", async (ui) => {
  const drawing = packed({ states: [["mine", 0, 0, 1, 1]], moves: [] });
  await ui.open(`e=a&mode=equivalence&a2=${drawing}`);
  await ui.button("Expression").last().click();
  await ui.button(/^EN, Langu/).click();
  await ui.click(/^Français/);
  await ui.button("Automate").last().click();
  await ui.page.getByRole("application").getByText("mine").waitFor();
});

pageTest("leaving a mode while it plays leaves no worker behind", async (ui) => {
  await ui.page.addInitScript(() => {
    window.living = new Set();
    window.Worker = class extends Worker {
      constructor(...given) {
        super(...given);
        if (given[0].startsWith("core")) window.living.add(this);
      }
      terminate() {
        window.living.delete(this);
        super.terminate();
      }
    };
  });
  await ui.open("e=(a|b)*abb&mode=equivalence&e2=(a|b)*abb&walk=0");
  await ui.page.getByRole("combobox", { name: "Speed" }).selectOption("8");
  await ui.button("Play").click();
  await ui.click("Watch");
  // Timers fire in order, so by then the player's have.
  await ui.page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1000)));
  assert.equal(await ui.page.evaluate(() => window.living.size), 1);
});

pageTest("a crash over the list of words is forgotten at the next edit", async (ui) => {
  await ui.open("e=ab&mode=words");
  await crashOnce(ui.page, '"words"');
  await ui.page.getByLabel("Words to test").fill("a");
  await ui.alert.getByText("failed on this input").waitFor();
  await ui.page.getByLabel("Words to test").fill("ab");
  await ui.page.getByText("Accepted: 1 of 1.").waitFor();
  assert.equal(await ui.alert.count(), 0);
});
