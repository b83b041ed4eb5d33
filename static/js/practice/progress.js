// What this browser remembers of a lesson's questions. For each it holds the seed, the last answer that was sent,
// anything typed since, and the best score.

const keyOf = (lesson) => `offprint.practice.${lesson}`;

/** Used alone where the browser refuses to store anything. */
const inMemory = new Map();

export function progressOf(lesson) {
  try {
    return JSON.parse(localStorage.getItem(keyOf(lesson))) ?? inMemory.get(lesson) ?? {};
  } catch {
    return inMemory.get(lesson) ?? {};
  }
}

function keep(lesson, progress) {
  try {
    localStorage.setItem(keyOf(lesson), JSON.stringify(progress));
  } catch {
    inMemory.set(lesson, progress);
  }
}

export function remember(lesson, id, changes) {
  const progress = progressOf(lesson);
  keep(lesson, { ...progress, [id]: { ...progress[id], ...changes } });
}

export const forget = (lesson) => keep(lesson, {});
