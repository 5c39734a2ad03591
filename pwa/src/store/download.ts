// Saves the server's answer as a file.

import { Http, overLink } from "../link/http.ts";

export async function saveAsFile(token: string, path: string): Promise<void> {
  const response = await new Http("", () => token).send("GET", path, undefined);
  const link = document.createElement("a");
  link.download = fileName(response.headers.get("content-disposition") ?? "", path);
  link.href = URL.createObjectURL(await overLink(response.blob()));
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function fileName(disposition: string, path: string): string {
  const encoded = /filename\*=utf-8''([^;]+)/i.exec(disposition)?.[1];
  if (encoded) return decodeURIComponent(encoded);
  return (
    /filename="?([^";]+)/.exec(disposition)?.[1] ?? path.replace(/\?.*/, "").replace(/.*\//, "")
  );
}
