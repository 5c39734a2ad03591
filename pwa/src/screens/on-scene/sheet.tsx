/** Whether this device has found the laptop in the command vehicle, and how to help it. */

import { useState } from "preact/hooks";
import { QrCode } from "../../qr/code.tsx";
import { QrScanner } from "../../qr/scanner.tsx";
import {
  connectOnScene,
  identity,
  isPrivateAddress,
  needsReload,
  onSceneAddresses,
  onSceneServer,
  startsOffline,
} from "../../store/index.ts";
import { Button, Notice, Section, TextEntry } from "../../ui/controls.tsx";
import { Sheet } from "../../ui/sheet.tsx";
import { Laptops } from "./laptops.tsx";
import { useLocalNetworkPermission } from "./local-network.ts";

const NOT_AN_ADDRESS = "That is not an on-scene address. One looks like 192.168.8.10:8000.";

export function OnScene() {
  const { address } = onSceneServer.value;
  return (
    <Sheet title="On-scene server">
      <ConnectionState />
      {address ? (
        <Section title="For a device that cannot find it">
          <QrCode text={address} label="The on-scene server's address" />
        </Section>
      ) : (
        <Finding />
      )}
      {identity.value?.device.role === "admin" && <Laptops />}
    </Sheet>
  );
}

function ConnectionState() {
  const { address, stranger } = onSceneServer.value;
  const permission = useLocalNetworkPermission();
  if (address) return <p class="good">✓ Connected at {new URL(address).host}.</p>;
  if (!startsOffline.value) return <Notice>The app must finish installing first.</Notice>;
  if (needsReload.value) {
    return (
      <Button tone="primary" onClick={connectOnScene}>
        Connect to its new address
      </Button>
    );
  }
  if (stranger) {
    return (
      <Notice tone="warning">
        The laptop does not know this device. It learns of new devices when it has signal. Until
        then, swap by QR code.
      </Notice>
    );
  }
  if (permission === "denied") {
    return (
      <Notice tone="warning">
        This browser is blocking the local network. In its Site settings for Fireground, allow Local
        network access.
      </Notice>
    );
  }
  const asking = permission === "prompt" ? " Allow the local network if the browser asks." : "";
  return (
    <Notice>
      {onSceneAddresses.value.length
        ? `Not in reach. Join the command vehicle's Wi-Fi. This device must have trusted the laptop once, at the station.${asking}`
        : "This device knows of none. A laptop in the command vehicle can keep devices in sync where there is no signal."}
    </Notice>
  );
}

function Finding() {
  const [scanning, setScanning] = useState(false);
  const [problem, setProblem] = useState("");
  const use = (text: string) => {
    const address = originOf(text);
    setProblem(address ? "" : NOT_AN_ADDRESS);
    if (!address) return false;
    setScanning(false);
    return connectOnScene(address);
  };
  return (
    <>
      {scanning ? (
        <QrScanner onRead={use} />
      ) : (
        <Button onClick={() => setScanning(true)}>Scan the laptop's code</Button>
      )}
      <TextEntry label="Or type its address" action="Find" onSubmit={use} />
      {problem && <Notice tone="warning">{problem}</Notice>}
    </>
  );
}

function originOf(text: string): string | null {
  const whole = text.includes("://") ? text : `https://${text}`;
  try {
    const { origin } = new URL(whole);
    return isPrivateAddress(origin) ? origin : null;
  } catch {
    return null;
  }
}
