// An argument before a command, through a default command with no name. Prints what it parsed.
import { Argument, Command, Group, Option, parseOrExit, SubCommand, t } from "argclass";

class Point {
  @Argument({ type: t.number(), description: "East of the harbour, in miles" }) x!: number;
  @Argument({ type: t.number(), description: "North of the harbour, in miles" }) y!: number;
}

@Command({ description: "Launch ships" })
export class New {
  @Argument({ valueName: "name", required: true, description: "Their names" }) names: string[] = [];
}

@Command({ description: "Move a ship", examples: ["naval ship Guardian move 10 -50 --speed=20"] })
export class Move extends Point {
  @Option({ valueName: "kn", valueFrom: "attached", description: "Speed in knots" }) speed = 10;
}

@Command({ description: "Fire at a position" })
export class Shoot extends Point {}

@Command({ name: "" })
export class NamedShip {
  @Argument({ type: t.string(), description: "The ship to command" }) name!: string;
  @SubCommand([Move]) command!: Move;
}

@Command({ description: "Launch and command ships" })
export class Ship {
  @SubCommand([New, NamedShip, Shoot], { default: NamedShip }) command!: New | NamedShip | Shoot;
}

export class Mooring {
  @Option({ description: "Anchored to the sea bed" }) moored = false;
  @Option({ description: "Left to the current" }) drifting = false;
}

@Command({ description: "Lay and clear mines", examples: ["naval mine set 3 4 --drifting"] })
export class Mine {
  @Argument({ type: t.choice(["set", "remove"]), description: "What to do" }) action!: "set" | "remove";
  @Group(Point) at!: Point;
  @Group(Mooring, { rule: "atMostOne" }) mooring!: Mooring;
}

@Command({ name: "naval", version: "2.0.0", description: "Command a fleet" })
export class Naval {
  @SubCommand([Ship, Mine]) command!: Ship | Mine;
}

if (require.main === module) console.dir(parseOrExit(Naval), { depth: null });
