declare const map: {
  points: number[];
  names: string[];
  lonLat: number[];
  centre: [number, number];
  backdrop: import('../../draw/backdrop.js').Backdrop;
};
export default map;
