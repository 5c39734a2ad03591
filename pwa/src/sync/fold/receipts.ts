/**
 * The orders that Command has given, whom each was for, and how far it has got with each of them.
 *
 * Where several officers recorded one order, a receipt for any of their entries is one for the order.
 */

import type {
  Acknowledged,
  Assigned,
  Board,
  Body,
  Delivered,
  Order,
  ParAnswered,
  Position,
  Profile,
  Receipt,
  StrategySet,
  Tasked,
} from "../../generated/board.ts";
import { stamp } from "../board/reader.ts";
import { strategyName } from "../board/words.ts";
import { append, byKey, first } from "../lists.ts";
import { groupEchoes } from "../merge/dangers.ts";
import { type Entry, earliest, order } from "../merge/entry.ts";
import type { Facts } from "../merge/facts.ts";
import type { Register } from "../merge/register.ts";
import { groupCalls } from "./par.ts";
import type { Place } from "./places.ts";

/** One order, as each officer who heard it recorded it. */
type Echoes<B = Body> = Entry<B>[];
/** By position, the units that can answer for it. */
type Recipients = Map<string, string[]>;

/** Those that are still in force, oldest first. */
export function standingOrders(facts: Facts, board: Board, pars: Echoes[]): Order[] {
  if (board.terminated) return [];
  const evacuated = (board.evacuated_at === null ? [] : evacuations(facts)).filter((echoes) =>
    echoes.some(({ time }) => time === board.evacuated_at),
  );
  const changed = changes(facts).filter((echoes) => first(echoes).body.value === board.strategy);
  const openObjectives = board.objectives
    .filter(({ outcome }) => outcome === "open")
    .flatMap(({ key }) => facts.get<Tasked>("task", key).heads());
  const groups = [
    ...evacuated.slice(-1),
    ...changed.slice(-1),
    ...objectives(facts, openObjectives),
  ];
  if (board.par?.waiting.length) groups.push(...pars.slice(-1));
  return new Orders(facts, board, { standing: true }).read(groups);
}

/** All that were ever given, oldest first. */
export function everyOrder(facts: Facts, board: Board): Order[] {
  const tasks = [...facts.all<Tasked>("task").values()].flatMap(({ writes }) => writes);
  const groups = [...evacuations(facts), ...changes(facts), ...objectives(facts, tasks)];
  return new Orders(facts, board, { standing: false }).read([...groups, ...groupCalls(facts)]);
}

/** Settling a conflict repeats an order, and does not give it again. */
const given = <B>(entries: Entry<B>[]): Entry<B>[] =>
  entries.filter(({ event }) => !event.envelope.settles).sort(order);

function evacuations(facts: Facts): Echoes[] {
  const orders = given(facts.get("evacuation").writes).filter(
    ({ body }) => body.kind === "evacuated",
  );
  return groupEchoes(facts, orders, () => true);
}

/** Each change of strategy. To lift an evacuation is one, even if the strategy stays. */
function changes(facts: Facts): Echoes<StrategySet>[] {
  const isChange = (entry: Entry<StrategySet>): boolean => {
    const before = entry.event.envelope.replaces
      .flatMap((name) => facts.find(name))
      .flatMap(({ body, undone }) => (body.kind === "strategy_set" && !undone ? body.value : []));
    return entry.body.lifts || !before.length || before.some((value) => value !== entry.body.value);
  };
  const changed = given(facts.get<StrategySet>("strategy").writes).filter(isChange);
  return groupEchoes(facts, changed, (one, other) => one.body.value === other.body.value);
}

function objectives(facts: Facts, tasks: Entry<Tasked>[]): Echoes[] {
  const alike = ({ body: one }: Entry<Tasked>, { body: other }: Entry<Tasked>) =>
    one.text === other.text && one.position?.key === other.position?.key;
  const set = given(tasks).filter(({ body }) => body.outcome === "open" && !body.request);
  return groupEchoes(facts, set, alike);
}

function heading(body: Body, profile: Profile): Pick<Order, "kind" | "text"> {
  switch (body.kind) {
    case "tasked":
      return { kind: "objective", text: body.text };
    case "strategy_set":
      return { kind: "strategy", text: strategyName(profile, body.value) };
    case "par_called":
      return { kind: "par", text: profile.words.par };
    default:
      return { kind: "evacuation", text: "Evacuation" };
  }
}

class Orders {
  private readonly facts: Facts;
  private readonly board: Board;
  private readonly standing: boolean;
  private readonly positions: Map<string, Position>;

  constructor(facts: Facts, board: Board, { standing }: { standing: boolean }) {
    this.facts = facts;
    this.board = board;
    this.standing = standing;
    this.positions = byKey(board.positions);
  }

  read(groups: Echoes[]): Order[] {
    return groups
      .toSorted((one, other) => order(first(one), first(other)))
      .map((echoes) => this.order(echoes))
      .filter(({ receipts }) => receipts.length);
  }

  private order(echoes: Echoes): Order {
    return {
      ...heading(first(echoes).body, this.board.profile),
      stamp: stamp(first(echoes)),
      events: echoes.map(({ id }) => id),
      receipts: [...this.recipients(echoes)].map(([key, units]) =>
        this.receipt(echoes, key, units),
      ),
    };
  }

  private recipients(echoes: Echoes): Recipients {
    const { body } = first(echoes);
    if (body.kind === "tasked") {
      const to = body.position?.key ?? "";
      return new Map(this.positions.has(to) ? [[to, []]] : []);
    }
    const crews = this.crewsAt(first(echoes));
    const insideOnly = echoes.every(
      (one) => one.body.kind === "par_called" && one.body.inside_only,
    );
    // An evacuation is also for whoever has been placed since.
    const lasting = this.standing && body.kind === "evacuated";
    for (const unit of lasting ? this.board.units : []) {
      if (unit.position && !unit.empty) append(crews, unit.position, unit.key);
    }
    const recipients: Recipients = new Map();
    for (const [key, position] of this.positions) {
      const appointments = this.inForce(this.facts.get<Assigned>("supervisor", key), first(echoes));
      const leaders = appointments.map((entry) => entry.body.unit.key);
      if (lasting && position.supervisor) leaders.push(position.supervisor);
      const here = crews.get(key) ?? [];
      const leading = here.filter((unit) => leaders.includes(unit));
      // Crews inside need the order even where nobody has been put in charge.
      const owed = position.inside ? here.length : leading.length && !insideOnly;
      if (owed || this.receipts(echoes, key).length)
        recipients.set(key, leading.length ? leading : here);
    }
    return recipients;
  }

  private crewsAt(given: Entry): Recipients {
    const crews: Recipients = new Map();
    for (const { key } of this.board.units) {
      for (const { body } of this.inForce(this.facts.get<Place>("place", key), given)) {
        if (body.kind === "assigned" && body.to) append(crews, body.to.key, key);
      }
    }
    return crews;
  }

  /** What stood when an order was given. Sight decides where it can, and otherwise time. */
  private inForce<B>(register: Register<B>, given: Entry): Entry<B>[] {
    const seen = register.heads().filter((head) => this.facts.sight.saw(given, head));
    const before = register.before(given);
    return seen.length || !before ? seen : [before];
  }

  private receipts(echoes: Echoes, position: string): Entry<Delivered | Acknowledged>[] {
    return echoes.flatMap(
      ({ id }) => this.facts.get<Delivered | Acknowledged>("receipt", `${id}/${position}`).writes,
    );
  }

  private receipt(echoes: Echoes, position: string, units: string[]): Receipt {
    const receipts = this.receipts(echoes, position);
    const recorders = echoes.map(({ event }) => event.envelope.device).filter(Boolean);
    const deliveries = receipts.filter(({ body }) => body.kind === "delivered");
    // Supervisors have an order that they recorded themselves, or that they have carried out.
    const answers: Entry<Body>[] = [
      ...receipts.filter(
        ({ body, event }) =>
          body.kind === "acknowledged" || recorders.includes(event.envelope.device),
      ),
      ...this.replies(echoes, units),
    ];
    const answer = answers.length ? earliest(answers) : null;
    return {
      position,
      name: (this.positions.get(position) as Position).name,
      delivered: deliveries.length ? stamp(earliest(deliveries)) : null,
      acknowledged: answer && stamp(answer),
      by_radio: answer?.body.kind === "acknowledged" && answer.body.by_radio,
    };
  }

  /** The counts that answer a PAR, or the word that an objective is done or cannot be. */
  private replies(echoes: Echoes, units: string[]): Entry<Body>[] {
    const [{ body }, ids] = [first(echoes), echoes.map(({ id }) => id)];
    if (body.kind === "par_called") {
      const counts = units.flatMap((unit) => this.facts.get<ParAnswered>("answer", unit).writes);
      return counts.filter((count) => ids.includes(count.body.call ?? ""));
    }
    return (body.kind === "tasked" ? (echoes as Echoes<Tasked>) : [])
      .flatMap((entry) => this.facts.get<Tasked>("task", entry.body.task).effects(entry))
      .filter((effect) => ["done", "unable"].includes(effect.body.outcome));
  }
}
