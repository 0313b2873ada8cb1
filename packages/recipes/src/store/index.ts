export { PathStore } from './path-store';
