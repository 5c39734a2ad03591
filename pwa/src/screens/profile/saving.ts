/** Each change is saved as it is made, and offers Undo. */

import { effect, signal } from "@preact/signals";
import type { Settings } from "../../generated/api.ts";
import { type Profile, readProfile } from "../../generated/board.ts";
import { DEFAULT_PROFILE } from "../../generated/default-profile.ts";
import { api, departmentProfile, download } from "../../store/index.ts";
import { showFailure, toast } from "../../ui/toast.tsx";

export type Change = (profile: Profile) => Partial<Profile>;

const EDITED = "-edited";

/** The server's last answer, until the department's copy catches up. */
export const shown = signal(departmentProfile());
effect(() => {
  shown.value = departmentProfile();
});

let turn: Promise<unknown> = Promise.resolve();

/** Changes are saved one at a time, each from the server's latest copy, so that none is lost. */
function save(said: string, send: (before: Profile) => Promise<Profile>): Promise<void> {
  const done = turn.then(async () => {
    const { profile } = (await api<Settings>("GET", "/settings")).documents;
    const before = profile ? readProfile(profile) : DEFAULT_PROFILE;
    shown.value = await send(before);
    toast(said, () => save("Put back as it was", () => put(before)).catch(showFailure));
  });
  turn = done.catch(() => {});
  return done;
}

const put = (body: unknown, path = "") => api<Profile>("PUT", `/profile${path}`, body);

export const isEdited = (profile: Profile): boolean => profile.name.endsWith(EDITED);

/** Shows its own failure, and resolves to whether it was saved. */
export function edit(said: string, change: Change): Promise<boolean> {
  return save(said, (before) => {
    const name = isEdited(before) ? before.name : before.name + EDITED;
    return put({ ...before, name, ...change(before) });
  }).then(
    () => true,
    (error) => {
      showFailure(`Not saved. ${error.message}`);
      return false;
    },
  );
}

export const choose = (name: string, title: string): Promise<void> =>
  save(`New incidents use ${title}`, () => put({ name }, "/shipped"));

export const upload = (file: File): Promise<void> =>
  save(`New incidents use ${file.name}`, () => put(file, "/file"));

export const downloadProfile = (): Promise<void> => download("/profile/file").catch(showFailure);

/** The list, with one entry changed. */
export const changed = <T extends { id: string }>(list: T[], id: string, change: Partial<T>): T[] =>
  list.map((entry) => (entry.id === id ? { ...entry, ...change } : entry));
