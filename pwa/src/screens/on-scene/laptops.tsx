/** For an administrator: the paired laptops, and the command that pairs another. */

import "./onscene.css";
import { useEffect, useState } from "preact/hooks";
import type { Code } from "../../generated/api.ts";
import type { Laptop } from "../../generated/wire/onscene.ts";
import { api, now } from "../../store/index.ts";
import { Button, Row, Section } from "../../ui/controls.tsx";
import { dayAndTime, roughly } from "../../ui/format.ts";
import { showFailure } from "../../ui/toast.tsx";

export function Laptops() {
  const [laptops, setLaptops] = useState<Laptop[]>([]);
  const [code, setCode] = useState<Code | null>(null);
  useEffect(() => {
    api<Laptop[]>("GET", "/on-scene/servers").then(setLaptops, () => {}); // it needs signal
  }, []);
  const pair = () =>
    api<Code>("POST", "/on-scene/codes", { app: location.origin }).then(setCode, showFailure);
  return (
    <Section title="Paired laptops">
      {laptops.map(({ name, fingerprint, checked_in_at }) => (
        <Row
          key={fingerprint}
          title={checked_in_at ? `${name}, heard ${roughly(now.value - checked_in_at)} ago` : name}
          note={fingerprint && `Fingerprint ${fingerprint}`}
        />
      ))}
      {code ? (
        <>
          <p>Run this on the laptop while it has internet, before {dayAndTime(code.expires_at)}.</p>
          <output class="pairing" aria-label="Command to pair by">
            fireground serve --lan --upstream {location.origin} --pair {code.code}
          </output>
          <p class="muted">It then appears under Devices, where it can be revoked.</p>
        </>
      ) : (
        <Button onClick={pair}>Pair a laptop</Button>
      )}
    </Section>
  );
}
