"""Seeded random incidents: few names, so that officers collide often, and every kind of action."""

import json
import random

from fireground_sync import BadAction
from fireground_sync import actions as do
from fireground_sync.drills.player import Player
from fireground_sync.drills.script import Drill, Header, Step
from fireground_sync.profiles import shipped_names, shipped_profile
from fireground_sync.replica.writer import Writer

from .everything import EVERYTHING
from .twin import play_in_python

START = 1_800_000_000_000
DEVICES = ["Tablet", "Phone A", "Teléfono 🚒"]
UNITS = ["E1", "Engine 1", "E3", "e-03", "L2", "BC1", "E3 (Belén)", "E1A", "消防 4", "constructor"]
PLACES = ["Division 1", "Div 2", "Division 2", "Side A", "Staging", "Rehab", "RIC", "Operations",
          "Fire Branch", "East Branch", "Safety", "Roof", "Command", "Support",
          "Sanctuary", "Door Control 2"]  # fmt: skip


def random_action(rng, replica):
    board, pick = replica.board, rng.choice

    def unit():
        return pick(UNITS)

    def place():
        return pick(PLACES)

    def maybe(value):
        return pick([value, None])

    def label():
        return pick(board.maydays).label if board.maydays else "none"

    def recent():
        return pick(replica.log.events[-12:]).id

    def owed():
        order = pick(board.orders) if board.orders else None
        return (pick(order.events), pick(order.receipts).name) if order else ("par", place())

    def transport():
        if not board.injuries:
            return do.ReportInjury(unit())
        injury = pick(board.injuries)
        name = next(one.name for one in board.units if one.key == injury.unit)
        return do.ReportInjury(name, injury.name, True, injury.stamp.event)

    def flag():
        return rng.random() < 0.5

    choices = [choice.stamp.event for item in board.conflicts for choice in item.choices]
    tasks = [task.key for task in (*board.objectives, *board.requests)]
    alerts = replica.incident.alerts(replica.now())
    common = [
        lambda: do.Assign(unit(), place()),
        lambda: do.Assign(unit(), maybe(place())),
        lambda: do.Appoint(unit(), place()),
        lambda: do.Arrive(unit(), maybe(rng.randint(1, 4))),
        lambda: do.Dispatch(unit(), maybe(4), type=pick(["", "Quint"])),
        lambda: do.Release(unit()),
        lambda: do.Move(place(), place()),
        lambda: do.Undo([recent()]),
        lambda: do.Settle(pick(choices or [recent()])),
        lambda: do.AnswerPar(unit(), rng.randint(1, 4)),
    ]
    rare = [
        lambda: do.Start(shipped_profile(pick(shipped_names()))),
        lambda: do.SetDetail(
            pick(["name", "pace", "radio_name", "constructor"]), pick(["slow", "Main", ""])
        ),
        lambda: do.SetDetail("type", pick(["ems", "other", "hazmat", "structure_fire"])),
        lambda: do.SetTimer("entry", flag()),
        lambda: do.UpdateMayday(label(), field="task", answer=pick(["Search", "Vent"])),
        lambda: do.Join(pick(["aaaaaaaa", "bbbbbbbb"]), flag()),
        lambda: do.SetCrew(unit(), maybe(rng.randint(0, 5)), maybe(["Ana", "Bo"])),
        lambda: do.Split(unit(), {pick(["E1A", "E1B"]): rng.randint(1, 3)}),
        lambda: do.Rejoin(pick(["E1A", "E1B"])),
        lambda: do.MoveMember(unit(), unit(), 1, pick(["", "Ana"])),
        lambda: do.Contact(unit()),
        lambda: do.NoAnswer(unit()),
        lambda: do.Open(place(), maybe(place()), maybe(flag()), maybe("sector")),
        lambda: do.Close(place()),
        lambda: do.DescribePosition(place(), pick(["channel", "level"]), pick("12")),
        lambda: do.AssumeCommand(unit(), maybe("unreachable")),
        lambda: do.TransferCommand(unit()),
        lambda: do.UnifyCommand([unit(), unit()]),
        lambda: do.OfferCommand(maybe(unit()), "Briefing"),
        lambda: do.PassCommand(maybe(unit())),
        lambda: do.ExplainPass(unit(), "Rescue"),
        lambda: do.SetMode(pick(["fast_attack", "Command", "investigating"])),
        lambda: do.SetStrategy(pick(["offensive", "defensive"])),
        lambda: do.StrikeAlarm(rng.randint(1, 4)),
        lambda: do.Terminate(flag()),
        lambda: do.Reopen(),
        lambda: do.SizeUp("height", pick(["One story", "Two stories"])),
        lambda: do.MarkBenchmark(
            pick(["All Clear", "under control", "Own"]), maybe(place()), flag()
        ),
        lambda: do.SetObjective("Search", maybe(place())),
        lambda: do.Request("A crew", maybe(place())),
        lambda: do.UpdateTask(
            pick(tasks or ["none"]), maybe(pick(["done", "unable"])), maybe(place())
        ),
        lambda: do.ReportProgress(place(), "Heavy smoke", needs=pick(["", "a line"])),
        lambda: do.ReportHazard("Collapse", maybe(place()), flag()),
        lambda: do.CountPatients("minor", rng.randint(0, 3)),
        lambda: do.CheckItem("mayday", "Deploy", flag()),
        lambda: do.Note('A "note"\n\\ with \u2028 and \0 🔥'),
        lambda: do.CallPar(flag()),
        lambda: do.CallPar(),
        lambda: do.Evacuate(),
        lambda: do.ReportOccupants(pick(["unknown", "trapped", "all_out"]), maybe(place())),
        lambda: do.ReportWater(pick(["tank", "secured", "lost"])),
        lambda: do.KeepOut(place(), flag(), pick(["", "Wires down"])),
        lambda: do.ReportAir(unit(), pick(["full", "half", "low", "low"])),
        lambda: do.ReportInjury(unit(), pick(["", "", "Ana"]), flag()),
        transport,
        lambda: do.ReportProgress(place(), pick(["", "High heat"]), trend=pick(["same", "worse"])),
        lambda: do.DealWithReport(place()),
        lambda: do.SizeUp("construction", "Lightweight"),
        lambda: do.SizeUp("location", pick(["In the basement", "In the attic"])),
        lambda: do.ExceptRescue(flag()),
        lambda: do.DeclareMayday(pick(["", "m1"]), maybe(unit()), by_command=flag()),
        lambda: do.ReceiveMayday(label()),
        lambda: do.ReceiveOrder(*owed()),
        lambda: do.AcknowledgeOrder(*owed(), flag()),
        lambda: do.UpdateMayday(label(), maybe(unit()), location=pick(["", "Stairs"]), air="Half"),
        lambda: do.AcknowledgeMayday(label()),
        lambda: do.ClearMayday(label()),
        lambda: do.ReopenMayday(label()),
        lambda: do.SnoozeAlert(*((a := pick(alerts)).code, a.about) if alerts else ["no_rit"]),
        lambda: do.CorrectTime(recent(), replica.now() - rng.randint(0, 600) * 1000),
    ]
    return pick(common if flag() else rare)()


def possible_action(rng, replica):
    while True:
        action = random_action(rng, replica)
        try:
            Writer("rehearsal").prepare(replica.incident, action, replica.now())
        except BadAction:
            continue
        return action


def random_history(seed, length=120):
    """The player after it, its looks, and the job that plays it in TypeScript."""
    rng = random.Random(seed)
    steps = [Step(at=START, look=DEVICES[0])]
    profile = rng.choice([*map(shipped_profile, shipped_names()), EVERYTHING, EVERYTHING])
    player = Player(
        Drill(header=Header(drill="Random", devices=DEVICES), profile=profile, steps=steps)
    )

    def extend():
        if len(steps) >= length:
            return
        step = Step(at=steps[-1].at + rng.choice([0, 0, 5, 20, 60, 200]) * 1000)
        device, roll = rng.choice(DEVICES), rng.random()
        if roll < 0.08:
            step.offline = [device]
        elif roll < 0.11:
            step.online = [device]
        elif roll < 0.14:
            step.meet = tuple(rng.sample(DEVICES, 2))
        elif roll < 0.16:
            step.clock, step.off_by = device, rng.choice([-3600, -90, 90, 3600])
        elif roll < 0.22:
            step.look = device
        else:
            step.by, step.action = device, possible_action(rng, player.devices[device].replica)
            step.happened = step.at - 30_000 if roll > 0.97 else None
        steps.append(step)

    return player, *play_in_python(player, extend)


def forged(rng, lines):
    """What no honest writer makes: forks, rings of causes, and fields swapped between events."""
    events = [json.loads(line) for line in lines]
    odd = [None, -1, 2**53, 1.5, 3.0, True, "", "x" * 90, "é", [], {}, "command", "\ud83d", "a\n"]
    for event in rng.sample(events, len(events) // 2):
        other, body = rng.choice(events), dict(event["body"])
        forgery = event | {"body": body}
        field = rng.choice(list(body))
        match rng.randrange(6):
            case 0:
                forgery |= {"writer": other["writer"], "seq": other["seq"]}
            case 1:
                kin = [e for e in events if e["body"]["kind"] == body["kind"]]
                forgery["replaces"] = [f"{e['writer']}.{e['seq']}" for e in kin][:200]
            case 2:
                body[field] = rng.choice(odd)
            case 3:
                forgery[rng.choice(["v", "at", "seq", "tick", "by", "happened"])] = rng.choice(odd)
            case 4:
                body[field] = rng.choice(list(other["body"].values()))
            case 5:
                forgery |= {"settles": True, "at": rng.choice([0, START, 3 * 10**13])}
        yield json.dumps(forgery)


def tangle(rng, honest):
    """A few writes that name each other at random. Unless honest, ids repeat and clocks are off."""
    lines, places = [], [{"key": key, "name": key} for key in "abc"]
    hazards = rng.random() < 0.5
    for number in range(1, 15):
        seq = number if honest else rng.randint(1, 7)
        known = range(max(seq - 4, 1), seq) if honest else range(1, seq)
        causes = rng.sample(known, min(len(known), rng.randint(0, 3)))
        seconds = number * 40 + (rng.randrange(45) if honest else rng.randrange(-400, 400))
        body = (
            {"kind": "hazard_seen", "text": f"{number}"}
            if hazards
            else {"kind": "assigned", "unit": {"key": "e", "name": "E"}, "to": rng.choice(places)}
        )
        made = {"v": 1, "writer": "tangling", "by": "", "seq": seq, "at": START + seconds * 1000}
        replaces = [f"tangling.{cause}" for cause in causes]
        lines.append(json.dumps(made | {"body": body, "replaces": replaces}))
    return lines
