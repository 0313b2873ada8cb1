export * from '@zk-docent/transport-native';
