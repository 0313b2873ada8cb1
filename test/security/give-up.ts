// Connects by Kerberos while the KDC is silent, prints why it failed, and has nothing left to do.
import { connect } from 'zk-docent';

const options = { sasl: { mechanism: 'GSSAPI' }, connectTimeout: 2000 } as const;
connect(process.argv[2]!, options).catch((error: Error) => console.log(error.message));
