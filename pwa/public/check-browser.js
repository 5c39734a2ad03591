// Runs before the app, in syntax that any browser reads. `toWellFormed` is the newest thing that
// the app needs, and came with exactly the versions named here. With no #app, it does not start.
if (!String.prototype.toWellFormed) {
  document.getElementById("app").remove();
  document.getElementById("too-old").hidden = false;
}
