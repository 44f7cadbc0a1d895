// Seeded damage to links. Each must settle with no error, on a picture or on a message.

import assert from "node:assert/strict";
import { packed, pageTest, settled } from "./support.js";

const ROUNDS = Number(process.env.LINK_FUZZ_ROUNDS ?? 150);

const DRAWING = {
  states: [
    ["p", 0, 0, 1, 0],
    ["q", 150, 0, 0, 1],
  ],
  moves: [
    [0, 1, "a, b"],
    [1, 0, ""],
  ],
};
const LINKS = [
  "e=(a%2Bb)*ab&plus=union&dot=any&alphabet=c&complete=1&store=tree&route=thompson,subset,moore&step=subset.3&v=1",
  "e=ab*&route=hopcroft,state-elimination&order=B,A&word=abb&on=forests&step=run.2",
  "a=DRAWING&route=subset,table-filling&step=draw",
  "e=a*b&mode=compare&view=growth&family=own&pattern=a%5En&axis=log&with=glushkov.2",
  "e=a*b&mode=equivalence&e2=b&a2=DRAWING&plus2=union&walk=1",
  "e=a*b&mode=words&words=ab,b",
  "e=a*b&mode=predict&step=zpc.9",
];
const ODD_TEXTS = [
  "",
  "%",
  "%00",
  "%ED%A0%80",
  "-1",
  "9".repeat(30),
  "1e9",
  "__proto__",
  "constructor",
  ",",
  ".",
  "a.b.c",
  "run",
  "draw",
  "why-mark",
  "1.",
  "2.AAAA",
  "%3Cb%3E",
];
const ODD_VALUES = [
  null,
  -1,
  0,
  1,
  2,
  0.5,
  1e9,
  1e300,
  "",
  "p",
  "\ud800",
  "\\",
  "ε,λ",
  [],
  {},
  true,
];

function mutator(seed) {
  const below = (bound) => (
    (seed = (Math.imul(seed, 1103515245) + 12345) >>> 0),
    (seed >>> 8) % bound
  );
  const pick = (list) => list[below(list.length)];
  const pairs = LINKS.flatMap((link) => link.split("&"));
  const damagedJson = (json) => {
    if (typeof json !== "object" || json === null || below(8) === 0) return pick(ODD_VALUES);
    const [copy, key] = [structuredClone(json), pick(Object.keys(json))];
    copy[key] = damagedJson(copy[key]);
    return copy;
  };
  const damagedPair = (pair) => {
    const [name, at] = [pair.split("=")[0], below(pair.length + 1)];
    return pick([
      `${name}=${pick(ODD_TEXTS)}`,
      `${name}=${pick(pairs).split("=")[1]}`,
      pick(pairs),
      pair.slice(0, at),
      pair.slice(0, at) + pair.slice(at + 1),
    ]);
  };
  return () =>
    pick(LINKS)
      .replace("DRAWING", packed(below(2) ? damagedJson(DRAWING) : DRAWING))
      .split("&")
      .map((pair) => (below(4) === 0 ? damagedPair(pair) : pair))
      .join("&");
}

pageTest("no damaged link breaks the page", async (ui) => {
  const next = mutator(1);
  await ui.open("e=a");
  for (let round = 0; round < ROUNDS; round++) {
    const link = next();
    await ui.page.evaluate(async (link) => {
      location.hash = link;
      await new Promise((resolve) => setTimeout(resolve));
    }, link);
    await settled(ui.page).catch(() => assert.fail(`${link} never settles`));
    assert.doesNotMatch(
      await ui.page.locator("#app").textContent(),
      /Starforest failed|undefined|NaN/,
      link,
    );
  }
});
