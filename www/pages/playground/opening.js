/** The attributes that the playground opens on. */
export const OPENING = {
  preset: 'uniform',
  n: '120',
  seed: '1',
  algorithm: 'lean',
  compare: 'greedy',
  eps: '0.25',
};
