type Triple = [number, number, number];

/** A box brush with these half sizes. */
export function box(...half: Triple) {
  const polygons = [0, 1, 2].flatMap((axis) =>
    [-1, 1].map((side) => {
      const corners = [
        [-1, -1],
        [1, -1],
        [1, 1],
        [-1, 1],
      ].map(([u, v]) => {
        const signs = [side, u!, v!];
        return `Vertex ${half.map((size, at) => size * signs[(at - axis + 3) % 3]!).join(",")}`;
      });
      return ["Begin Polygon", ...corners, "End Polygon"].join("\n");
    }),
  );
  return ["Begin Brush Name=Model", "Begin PolyList", ...polygons, "End PolyList", "End Brush"].join("\n");
}

export function actor(className: string, name: string, [x, y, z]: Triple, ...lines: string[]) {
  return [`Begin Actor Class=${className} Name=${name}`, `Location=(X=${x},Y=${y},Z=${z})`, ...lines, "End Actor"].join(
    "\n",
  );
}

/** A room of 2048 by 2048 by 512 with its floor at 0, a player, and these actors. */
export function room(...actors: string[]) {
  const shell = actor("Brush", "Room", [0, 0, 256], "CsgOper=CSG_Subtract", box(1024, 1024, 256));
  return ["Begin Map", shell, actor("PlayerStart", "Start", [-500, 0, 80]), ...actors, "End Map", ""].join("\n");
}

export function scenario(until: number, events: string[], ...more: string[]) {
  return [
    "version: 1",
    `until: ${until}`,
    `events: [${events.map((event) => `{ ${event} }`).join(", ")}]`,
    ...more,
  ].join("\n");
}
