import { stockLineage } from "../../../engines/unreal/ancestry.js";
import { CASTS, IN_PLAY, MADE_BY_ENGINE } from "../../../engines/unreal/games.js";
import type { Played } from "../../frontend.js";
import type { ClassEntity } from "./entities.js";
import type { Program } from "./program.js";

/** The classes that a text names as `"Package.Class"`, for `DynamicLoadObject`. */
function quotedClasses(program: Program, { source }: ClassEntity): ClassEntity[] {
  const paths = [...(source?.read()?.text.matchAll(/"\w+\.(\w+)"/g) ?? [])];
  return paths.flatMap(([, name = ""]) => program.findClass(name) ?? []);
}

/** The classes that a run needs though no script declares anything of their type. */
export function playedClasses(program: Program, { hasLevel, texts }: Played): Iterable<ClassEntity> {
  const hasGame = program.engineClass("Actor").origin !== "builtIn" && program.dialect !== "ue3";
  const quoted = program.inputs.flatMap((entity) => quotedClasses(program, entity));
  if (!hasGame && !hasLevel) return quoted.filter(({ origin }) => origin === "base");
  const names = texts.flatMap((text) =>
    /^[\w.,]+$/.test(text) ? text.split(",") : [...text.matchAll(/class'([\w.]+)'/gi)].map(([, path = ""]) => path),
  );
  const nearest = (path: string): ClassEntity | undefined =>
    program.findClass(path) ??
    stockLineage(program.dialect, path)
      .map((name) => program.findClass(name))
      .find(Boolean);
  const cast = hasGame ? CASTS.find(({ game }) => program.findClass(game)) : undefined;
  const wanted = new Set([
    ...program.inputs,
    ...quoted,
    ...[...names, ...MADE_BY_ENGINE, ...(cast ? [cast.game, cast.player, cast.character] : [])]
      .filter((name) => !/^[\d.]*$/.test(name))
      .flatMap((name) => nearest(name) ?? []),
  ]);
  const isOf = (entity: ClassEntity, test: (name: string) => boolean): boolean =>
    program.lineage(entity).some(({ name }) => test(name.toLowerCase()));
  for (const entity of wanted) {
    program.members(entity);
    if (!isOf(entity, (name) => name === "gameinfo" || name === "pawn" || name === "mutator")) continue;
    for (const other of program.lineage(entity).flatMap((each) => quotedClasses(program, each)))
      if (isOf(other, (name) => IN_PLAY.has(name))) wanted.add(other);
  }
  return wanted;
}
