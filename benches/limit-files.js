// Writes automaton files at and just past the limits into a folder, for both limit benchmarks.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

const list = (length, item) => Array.from({ length }, (_, rank) => item(rank));
const letter = (rank) => String.fromCodePoint(0x20000 + rank);

let seed = 1;
const below = (bound) => (seed = (seed * 48271) % 2147483647) % bound;

function json(count, transitions, more = {}) {
  const states = list(count, (state) => state.toString(36));
  const final = list(count, (state) => state).filter((state) => state % 7 === (count - 1) % 7);
  return JSON.stringify({ version: 1, states, initial: [0], final, transitions, ...more });
}

const structure = (inside) => `<structure><type>fa</type>${inside}</structure>`;

function jff(count, transitions) {
  const marks = (id) => (id === 0 ? "<initial/>" : "") + (id === count - 1 ? "<final/>" : "");
  const move = ([from, label, to]) =>
    `<transition><from>${from}</from><to>${to}</to><read>${label}</read></transition>`;
  const states = list(count, (id) => `<state id="${id}">${marks(id)}</state>`);
  return structure([...states, ...transitions.map(move)].join(""));
}

const chain = (count, label) => list(count - 1, (from) => [from, label, from + 1]);
const randomDfa = (count) => list(2 * count, (at) => [at >> 1, "ab"[at % 2], below(count)]);
const randomNfa = (count, moves) =>
  list(moves, () => [below(count), ["a", "b", ""][below(3)], below(count)]);
const labelled = (count, label) =>
  jff(
    2,
    list(count, (rank) => [0, label(rank), 1]),
  );

const FILES = {
  "long chain.json": () => json(360_000, chain(360_000, "a"), { final: [359_999] }),
  "random DFA.json": () => json(210_000, randomDfa(210_000)),
  "random NFA.json": () => json(150_000, randomNfa(150_000, 450_000)),
  "chain of ε-moves.json": () => json(210_000, [...chain(210_000, ""), ...chain(210_000, "a")]),
  "all initial.json": () =>
    json(280_000, chain(280_000, "a"), { initial: list(280_000, (state) => state) }),
  "complete graph.json": () =>
    json(
      840,
      list(840 * 840, (at) => [at % 840, "ab"[below(2)], Math.floor(at / 840)]),
    ),
  "wide alphabet.json": () =>
    json(
      2,
      list(750_000, (rank) => [rank % 2, letter(rank), below(2)]),
    ),
  "wide and long.json": () =>
    json(
      300_000,
      list(299_999, (from) => [from, letter(from), from + 1]),
    ),
  "long names.json": () =>
    json(12, randomNfa(12, 30), { states: list(12, (state) => letter(state).repeat(200_000)) }),
  "most objects.json": () => json(1, [], { facts: list(1_400_000, () => ({ "": 0 })) }),
  "past the size.json": () => json(1, []).padEnd(10_000_001),
  "random DFA.jff": () => jff(55_000, randomDfa(55_000)),
  "most elements.jff": () => structure("<a/>".repeat(2_490_000)),
  "long labels.jff": () => labelled(99, (rank) => letter(rank) + "a".repeat(99_999)),
  "counted labels.jff": () => labelled(120_000, (rank) => `${letter(rank)}a{99999}`),
  "wide labels.jff": () =>
    labelled(100_000, (rank) => `[${letter(0)}-${letter(99_000)}]{0}${rank}`),
  "page's largest DFA.jff": () => jff(300, randomDfa(300)),
  "page's largest NFA.jff": () => jff(300, randomNfa(300, 5000)),
  "page's longest names.json": () =>
    json(300, randomDfa(300), { states: list(300, (state) => letter(state).repeat(6000)) }),
};

const folder = process.argv[2];
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder, { recursive: true });
for (const [name, make] of Object.entries(FILES)) writeFileSync(join(folder, name), make());
