/** Chrome asks before a page may call the local network, and a refusal looks like no answer. */

import { useEffect, useState } from "preact/hooks";

const NAMES = ["local-network", "local-network-access"]; // the second is its earlier name

async function permission(): Promise<PermissionStatus | undefined> {
  for (const name of NAMES) {
    const found = await navigator.permissions
      ?.query({ name: name as PermissionName })
      .catch(() => undefined);
    if (found) return found;
  }
}

/** `granted` in a browser that does not ask. */
export function useLocalNetworkPermission(): PermissionState {
  const [state, setState] = useState<PermissionState>("granted");
  useEffect(() => {
    const watching = new AbortController();
    void permission().then((status) => {
      if (!status) return;
      setState(status.state);
      status.addEventListener("change", () => setState(status.state), { signal: watching.signal });
    });
    return () => watching.abort();
  }, []);
  return state;
}
