// The app's layers, which `make lint` checks. Each may import only from those after it. The fold
// and the generated types are one layer, since the generated readers use the fold's checks.
const LAYERS = ["screens", "shell", "qr", "ui", "store", "link", "(sync|generated)"];

const layerRules = LAYERS.map((layer, index) => ({
  name: "imports-point-down-the-layers",
  from: { path: `^src/${layer}/` },
  to: { path: "^src/", pathNot: `^src/(${LAYERS.slice(index).join("|")})/` },
}));

const rules = [
  ...layerRules,
  {
    name: "screens-reach-the-store-by-its-index",
    from: { path: "^src/", pathNot: "^src/(store|link|worker)/" },
    to: { path: "^src/(store|link|worker)/", pathNot: "^src/store/(index|types)\\.ts$" },
  },
  {
    name: "controls-know-nothing-of-incidents",
    from: { path: "^src/(ui|qr)/" },
    to: { path: "^src/(store|sync|generated)/" },
  },
  {
    name: "shared-imports-no-screen",
    from: { path: "^src/screens/shared/" },
    to: { path: "^src/screens/", pathNot: "^src/screens/shared/" },
  },
  {
    name: "no-circle-between-screens",
    scope: "folder",
    from: { path: "^src/screens/" },
    to: { circular: true },
  },
  { name: "no-circle-between-files", from: {}, to: { circular: true } },
];

export default {
  forbidden: rules.map((rule) => ({ severity: "error", ...rule })),
  options: {
    includeOnly: "^src/",
    tsPreCompilationDeps: true, // an import of a type counts too
  },
};
