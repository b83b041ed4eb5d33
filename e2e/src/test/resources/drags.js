// Times the page's answer to one move, from the event to the end of the frame that shows it. Drags.java calls this.
async (count) => {
  const pause = (ms) => new Promise((done) => setTimeout(done, ms));
  const painted = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const replied = () => new Promise((done) => document.addEventListener("htmx:afterRequest", done, { once: true }));

  /** The pause differs each time, so that the moves fall at every point of a frame. */
  async function times(moves, isEdit) {
    const taken = [];
    for (const [turn, move] of moves.entries()) {
      await pause(60 + ((7 * turn) % 17));
      const reply = isEdit ? replied() : null;
      const start = performance.now();
      move();
      if (isEdit && (await Promise.race([reply, pause(1000)]))?.detail.xhr.status !== 200) continue;
      await painted();
      taken.push(performance.now() - start);
    }
    return taken;
  }

  function slide(slider, value) {
    slider.value = value;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }

  const turns = [...Array(count).keys()];
  const player = document.querySelector("#player:not([hidden]) #step");
  const opening = player?.value;
  const stepping = player?.max > 1 ? turns.map((turn) => () => slide(player, 1 + (turn % player.max))) : [];
  const steps = await times(stepping, false);
  if (player) slide(player, opening);

  // No place is visited twice, so that no edit is answered from the server's cache.
  const handle = document.querySelector(".panel.open .handle.mover");
  const key = handle?.matches(".up-and-down") ? "ArrowUp" : "ArrowRight";
  const nudge = () => handle.dispatchEvent(new KeyboardEvent("keydown", { key, bubbles: true }));
  const handles = await times(handle ? turns.map(() => nudge) : [], true);
  await pause(800);

  const slider = document.querySelector("#inputs .field:not([hidden]) [data-sets]");
  const [from, by, least, most] = ["value", "step", "min", "max"].map((name) => Number(slider?.[name]));
  const way = most - from > from - least ? 1 : -1;
  const values = turns.map((turn) => from + way * (turn + 1) * by).filter((value) => value >= least && value <= most);
  const sliders = await times(
    values.map((value) => () => slide(slider, value)),
    true,
  );
  return { steps, sliders, handles };
};
