import {
  type Cells,
  Federation as FederationOver,
  type FederationOptions,
} from '@zk-docent/recipes';
import { type ClientOptions, withTransport } from './default-transport';

/**
 * One namespace over several ensembles: `/zk/<cell>/a/b` is `/a/b` in that cell. Each cell has one
 * client, opened on first use. Calls are those of a `Client`, and their errors name the cell.
 */
export class Federation extends FederationOver {
  /** Connects to nothing yet. Throws `BAD_ARGUMENTS` for a bad name or connection string. */
  constructor(cells: Cells, options?: FederationOptions | Omit<ClientOptions, 'signal'>) {
    super(cells, withTransport(options));
  }

  /** Takes the cells from a JSON file of names and connection strings, which is read once. */
  static override async fromFile(
    file: string | URL,
    options?: FederationOptions | Omit<ClientOptions, 'signal'>,
  ): Promise<Federation> {
    const federation = await FederationOver.fromFile(file, withTransport(options));
    // This class adds no state, and `instanceof` must hold however a federation was made.
    return Object.setPrototypeOf(federation, Federation.prototype) as Federation;
  }
}
