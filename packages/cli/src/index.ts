export { ExitCode } from './exit-code';
