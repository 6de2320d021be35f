import type { Language } from "../../src/index.js";

// The same work in each language. It waits between rounds, as the engines ask of a long loop.

export const TURNS = 100_000;
export const ROUNDS = 30;

/** The body of the inner loop, which counts `i`. */
const BODIES = {
  loop: {
    js: "sum = sum + i; if (sum > 1000000) sum = sum - 1000000;",
    cog: "sum = sum + i; if (sum > 1000000) sum = sum - 1000000;",
    unreal: "sum = sum + i; if (sum > 1000000) sum = sum - 1000000;",
    doom3: "sum = sum + i; if (sum > 1000000) sum = sum - 1000000;",
    mohaa: "local.sum = local.sum + local.i; if (local.sum > 1000000) { local.sum = local.sum - 1000000 }",
  },
  calls: {
    js: "sum = step(sum, i);",
    cog: "call step;",
    unreal: "sum = step(sum, i);",
    doom3: "sum = step(sum, i);",
    mohaa: "local.sum = waitthread step local.sum local.i",
  },
  vectors: {
    js: "v = { x: v.x * 0.5 + w.x, y: v.y * 0.5 + w.y, z: v.z * 0.5 + w.z }; part = v.x * w.x + v.y * w.y + v.z * w.z;",
    cog: "v = VectorAdd(VectorScale(v, 0.5), w); part = VectorDot(v, w);",
    unreal: "v = v * 0.5 + w; part = v dot w;",
    doom3: "v = v * 0.5 + w; part = v * w;",
    mohaa: "local.v = local.v * 0.5 + local.w; local.part = vector_dot local.v local.w",
  },
  commands: { mohaa: "local.lift moveup local.i" },
} satisfies Record<string, Partial<Record<Language | "js", string>>>;

export type Work = keyof typeof BODIES;
export const WORKS = Object.keys(BODIES) as Work[];

const STEP = "sum = sum + i; if (sum > 1000000) sum = sum - 1000000;";
const loops = (body: string, rounds: number, wait: string) =>
  `for (r = 0; r < ${rounds}; r = r + 1) {\nfor (i = 0; i < ${TURNS}; i = i + 1) { ${body} }\n${wait}\n}`;

/** Each prints a line when it starts, and its two results when it ends. */
const SCRIPTS: Record<Language | "js", (body: string, rounds: number) => string> = {
  js: (body, rounds) => `function step(sum, i) { ${STEP} return sum; }
    export function main(print) {
      let r, i, sum = 0, part = 0, v = { x: 0, y: 0, z: 0 }, w = { x: 1, y: 2, z: 3 };
      print("start"); ${loops(body, rounds, "")} print(sum + part);
    }`,
  cog: (body, rounds) => `symbols\nmessage startup\nint r local\nint i local\nint sum=0 local\nflex part=0 local
    vector v local\nvector w local\nend\ncode
    startup: v = VectorSet(0, 0, 0); w = VectorSet(1, 2, 3);
    Print("start"); ${loops(body, rounds, "Sleep(0.01);")} PrintFlex(sum + part); return;
    step: ${STEP} return;\nend\n`,
  unreal: (body, rounds) => `class Hot extends Actor;
    function int step(int sum, int i) { ${STEP} return sum; }
    function PostBeginPlay() {
      local int r, i, sum; local float part; local vector v, w;
      w = vect(1, 2, 3); Log("start"); ${loops(body, rounds, "")} Log(sum + part);
    }`,
  doom3: (body, rounds) => `float step(float sum, float i) { ${STEP} return sum; }
    void main() {
      float r; float i; float sum = 0; float part = 0; vector v = '0 0 0'; vector w = '1 2 3';
      sys.println("start"); ${loops(body, rounds, "sys.waitFrame();")} sys.println(sum + part);
    }`,
  mohaa: (body, rounds) => `main:
    local.sum = 0; local.part = 0.0; local.v = (0 0 0); local.w = (1 2 3); local.lift = spawn script_model
    println "start"
    for (local.r = 0; local.r < ${rounds}; local.r++) {
      for (local.i = 0; local.i < ${TURNS}; local.i++) { ${body} }
      waitframe
    }
    println (local.sum + local.part)
    end
    step local.sum local.i:
    ${BODIES.loop.mohaa}
    end local.sum\n`,
};

export function hotLoop(language: Language | "js", work: Work, rounds = ROUNDS) {
  const body: string | undefined = BODIES[work][language];
  return body && SCRIPTS[language](body, rounds);
}

/** What the last line says. */
export function resultOf(work: Work, rounds = ROUNDS) {
  const total = (rounds * TURNS * (TURNS - 1)) / 2;
  return work === "vectors" ? 28 : work === "commands" ? 0 : ((total - 1) % 1_000_000) + 1;
}
