import fc from "fast-check";
import { printing, programOf } from "../support/programs.js";

// Three threads of one function, each with locals that have to outlast its waits. Each wait is of four seconds and
// the threads start 1.3 s apart, so no engine's frames can change their order.

const ACTIONS = ["wait", "show", "nap", "deepNap", "share", "leave"] as const;
type Step = { action: (typeof ACTIONS)[number] } | { form: "twice" | "ifOdd"; body: Step[] };

const plain = fc.record({ action: fc.constantFrom(...ACTIONS) });
const nested = fc.record({
  form: fc.constantFrom("twice", "ifOdd"),
  body: fc.array(plain, { minLength: 1, maxLength: 2 }),
});

export const threadPrograms: fc.Arbitrary<Step[]> = fc.array(fc.oneof(plain, nested), { minLength: 2, maxLength: 3 });

export function generatedThreads(language: "doom3" | "mohaa", steps: Step[]) {
  const isDoom = language === "doom3";
  const [n, i, shared] = isDoom ? ["n", "i", "shared"] : ["local.n", "local.i", "level.shared"];
  const wait = (seconds: number) => (isDoom ? `sys.wait(${seconds});` : `wait ${seconds};`);
  const waiting = (name: string) => (isDoom ? `${name}(${n})` : `(waitthread ${name} ${n})`);
  const say = (text: string) => printing(language, `"${text}"`);
  const show = `if (${n} % 3 == 0) { ${say("zero")} } else if (${n} % 3 == 1) { ${say("one")} } else { ${say("two")} }`;
  const actions = {
    wait: wait(4),
    show,
    nap: `${n} = ${waiting("nap")};`,
    deepNap: `${n} = ${n} + ${waiting("deepNap")};`,
    share: `${shared} = ${shared} + ${n}; ${n} = ${shared} % 7;`,
    leave: `if (${n} % 4 == 0) { ${isDoom ? "return" : "end"}; }`,
  };
  const block = (list: Step[]): string =>
    list
      .map((step) => {
        if ("action" in step) return actions[step.action];
        const head = step.form === "twice" ? `for (${i} = 0; ${i} < 2; ${i}++)` : `if (${n} % 2 == 1)`;
        return `${head} {\n${block(step.body)}\n}`;
      })
      .join("\n");
  const routine = (type: string, name: string, body: string, result = "") =>
    isDoom
      ? `${type} ${name}(float n) {\nfloat i;\n${body}\nreturn ${result};\n}`
      : `${name} ${n}:\n${body}\nend ${result && `(${result})`}`;
  const routines = [
    routine("float", "nap", wait(4), `${n} + 1`),
    routine("float", "deepNap", `${i} = ${waiting("nap")};`, `${i} + ${n}`),
    routine("void", "work", `${block(steps)}\n${show}`),
  ];
  const starts = [1, 2, 3].map((own) => `thread work${isDoom ? `(${own});` : ` ${own}`}\n${wait(1.3)}`);
  return programOf(
    language,
    `${shared} = 0;\n${starts.join("\n")}`,
    [isDoom ? "float shared;" : "", ...routines].join("\n"),
  );
}
