export { GroupMember, type GroupMemberEvents, type GroupMemberOptions } from './group-member';
export type { ServiceInstance, ServiceRegistration, ServiceType } from './instance';
export {
  PersistentNode,
  type PersistentNodeEvents,
  type PersistentNodeOptions,
} from './persistent-node';
export { ServiceDiscovery, type ServiceDiscoveryEvents } from './service-discovery';
export {
  type PickStrategy,
  ServiceWatch,
  type ServiceWatchEvents,
  type ServiceWatchOptions,
} from './service-watch';
