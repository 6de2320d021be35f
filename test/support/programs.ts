import type { Language } from "../../src/index.js";

/** A script whose start runs `code`, as the files of the library's API. */
export function programOf(language: Language, code: string, declarations = ""): Record<string, string> {
  switch (language) {
    case "cog":
      return {
        "sample.cog": `symbols\nmessage startup\n${declarations}\nend\ncode\nstartup:\n${code}\nreturn;\nend\n`,
      };
    case "doom3":
      return { "sample.script": `${declarations}\nvoid main() {\n${code}\n}\n` };
    case "mohaa":
      return { "sample.scr": `main:\n${code}\nend\n${declarations}\n` };
    case "unreal":
      return { "Sample.uc": `class Sample extends Actor;\n${declarations}\nfunction PostBeginPlay()\n{\n${code}\n}\n` };
  }
}

/** A statement that prints a line. */
export function printing(language: Language, value: string) {
  return {
    cog: `Print(${value});`,
    doom3: `sys.println(${value});`,
    mohaa: `println ${value}`,
    unreal: `Log(${value});`,
  }[language];
}
