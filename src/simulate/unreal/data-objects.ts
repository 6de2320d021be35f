import { create, type Natives, type ScriptObject } from "../../runtime/unreal/index.js";
import type { Class } from "./host-values.js";

/** The packages in which a UE2 mod keeps its records. A run starts with none, and writes none to the disk. */
export function dataObjectNatives(): Natives {
  const packages = new Map<string, Map<string, ScriptObject>>();
  const objectsIn = (home: string): Map<string, ScriptObject> => {
    const objects = packages.get(home.toLowerCase()) ?? new Map<string, ScriptObject>();
    packages.set(home.toLowerCase(), objects);
    return objects;
  };
  const ofClass = (kind: Class | null, object: unknown): boolean => kind !== null && object instanceof kind;
  return {
    GameInfo: {
      CreateDataObject(_: unknown, kind: Class | null, name: string, home: string): ScriptObject | null {
        const object = create(kind, null, name);
        if (object) objectsIn(home).set(name.toLowerCase(), object);
        return object;
      },
      LoadDataObject(_: unknown, kind: Class | null, name: string, home: string): ScriptObject | undefined {
        const object = objectsIn(home).get(name.toLowerCase());
        return ofClass(kind, object) ? object : undefined;
      },
      DeleteDataObject: (_: unknown, _kind: unknown, name: string, home: string) =>
        objectsIn(home).delete(name.toLowerCase()),
      AllDataObjects: (_: unknown, kind: Class | null, home: string) =>
        [...objectsIn(home).values()].filter((object) => ofClass(kind, object)),
      SavePackage: (_: unknown, home: string) => objectsIn(home).size > 0,
      DeletePackage: (_: unknown, home: string) => packages.delete(home.toLowerCase()),
    },
  };
}
