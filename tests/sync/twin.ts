/** Runs jobs from the Python tests through the TypeScript fold: JSON in, JSON out. */

import { text } from "node:stream/consumers";
import { alerts } from "../../pwa/src/sync/alerts/ranked.ts";
import { hexadecimal, Log } from "../../pwa/src/sync/events/log.ts";
import { answer, Peer, readable, screen } from "../../pwa/src/sync/exchange.ts";
import { Clock } from "../../pwa/src/sync/replica/clock.ts";
import { Incident } from "../../pwa/src/sync/replica/incident.ts";
import { Replica } from "../../pwa/src/sync/replica/replica.ts";
import { positionRef, unitRef } from "../../pwa/src/sync/text/names.ts";

function fold({ lines, times }) {
  const log = new Log();
  const incident = new Incident();
  for (const [index, event] of readable(lines).entries()) {
    incident.add(log.add([event]));
    if (index % 5 === 0) void incident.board; // what one fold keeps must not mislead the next
  }
  return {
    digest: hexadecimal(log.digest),
    holdings: log.holdings(),
    board: incident.board,
    alerts: times.map((time) => alerts(incident.board, time)),
    lines: incident.lines(),
    orders: incident.orders(),
    stays: incident.board.units.map((unit) => incident.stays(unit.key)),
    earlier: incident.asOf(times[0]).board,
  };
}

function play({ devices: names, start, steps }) {
  let now = steps[0].at;
  const server = new Log();
  const devices = new Map(
    names.map((name, number) => {
      const clock = new Clock(() => now + device.offBy);
      const replica = new Replica({
        by: name,
        clock,
        writer: `drill${`${number}`.padStart(3, "0")}`,
      });
      const device = { replica, peer: new Peer(replica.log), online: true, offBy: 0 };
      return [name, device];
    }),
  );

  function synchronize({ replica, peer }) {
    for (let again = true; again; ) {
      const [unsent, request, sentAt] = [peer.unsent(), peer.request(), replica.clock.wall()];
      const [fresh, refused] = screen(server, request.events ?? []);
      server.add(fresh);
      const response = answer(server, request, refused, now);
      replica.add(readable(response.events ?? []));
      replica.add(replica.mendTimes(replica.clock.correct(response.now, sentAt), unsent));
      again = peer.absorb(request, response);
    }
  }

  function settleLinks() {
    const online = [...devices.values()].filter((device) => device.online);
    for (const device of [...online, ...online]) synchronize(device);
  }

  devices.get(names[0]).replica.record(start);
  settleLinks();
  const looks = [];
  for (const step of steps) {
    now = step.at;
    for (const name of step.offline ?? []) devices.get(name).online = false;
    for (const name of step.online ?? []) devices.get(name).online = true;
    if (step.meet) {
      const [one, other] = step.meet.map((name) => devices.get(name).replica);
      one.add(other.log.events);
      other.add(one.log.events);
    }
    if (step.clock) {
      const device = devices.get(step.clock);
      device.offBy = step.off_by * 1000 - device.replica.clock.offset;
    }
    if (step.by) devices.get(step.by).replica.record(step.action, step.happened);
    settleLinks();
    if (step.look) {
      const { replica } = devices.get(step.look);
      looks.push({ board: replica.board, alerts: alerts(replica.board, replica.now()) });
    }
  }
  const everything = new Log([...devices.values()].flatMap(({ replica }) => replica.log.events));
  return { looks, lines: everything.events.map((event) => event.line) };
}

function names({ profile, typed }) {
  return typed.map((name) => {
    try {
      return [unitRef(name), positionRef(profile, name)];
    } catch {
      return null;
    }
  });
}

const jobs = JSON.parse(await text(process.stdin));
console.log(JSON.stringify(jobs.map((job) => ({ fold, play, names })[job.run](job))));
