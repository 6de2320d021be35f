import fc from "fast-check";

// Threads that wait for two buttons, with and without a busy flag. Each wait is of two seconds and the presses are
// 0.75 s apart, so no engine's frames can change their order.

const ACTIONS = ["say", "wait", "nap", "guardedNap", "count", "skip", "leave", "again"] as const;
const thread = fc.record({
  button: fc.constantFrom("left", "right"),
  loops: fc.boolean(),
  copies: fc.constantFrom(1, 1, 2),
  actions: fc.array(fc.constantFrom(...ACTIONS), { minLength: 1, maxLength: 3 }),
});

export const eventPrograms = fc.record({
  threads: fc.array(thread, { minLength: 1, maxLength: 2 }),
  presses: fc.array(fc.constantFrom("left", "right"), { minLength: 5, maxLength: 7 }),
});

type Program = typeof eventPrograms extends fc.Arbitrary<infer T> ? T : never;

export function generatedEvents({ threads, presses }: Program) {
  const routines = threads.map(({ loops, actions }, index) => {
    const say = (text: string) => `println ("${text} ${index} " + local.n)`;
    const code = {
      say: say("pressed"),
      wait: `wait 2\n${say("woke")}`,
      nap: `waitthread nap local.n\n${say("rested")}`,
      guardedNap: `if (!level.busy) {\nlevel.busy = 1\nwaitthread nap local.n\nlevel.busy = 0\n${say("done")}\n}`,
      count: "local.n++",
      skip: loops ? "level.turns++\nif (level.turns % 2 == 1) continue" : "",
      leave: "level.turns++\nif (level.turns > 2) end",
      again: `self waittill use\n${say("again")}`,
    };
    const body = `self waittill use\n${actions.map((action) => code[action]).join("\n")}\n${say("over")}`;
    return `work${index} local.n:\n${loops ? `while (1) {\n${body}\n}` : body}\nend`;
  });
  const starts = threads.flatMap(({ button, copies }, index) =>
    [button, button === "left" ? "right" : "left"]
      .slice(0, copies)
      .map((own, copy) => `$${own} thread work${index} ${10 * copy}`),
  );
  const script = `main:\nlevel.busy = 0\nlevel.turns = 0\n$left show\n$right show\n${starts.join("\n")}\nend\n${routines.join("\n")}
nap local.n:\nwait 2\nprintln ("nap " + local.n)\nend\n`;
  const events = presses.map((button, index) => `  - { at: ${1 + 0.75 * index}, use: ${button} }`);
  const scenario = `version: 1\nuntil: 14\nentities:\n  left: {}\n  right: {}\nevents:\n${events.join("\n")}\n`;
  return { files: { "buttons.scr": script }, scenario };
}
