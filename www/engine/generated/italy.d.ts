export { default } from './map.js';
