// Compares the built declarations with the reports in api/, or with --update writes those anew.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

const root = join(__dirname, '..');
const update = process.argv.includes('--update');
const silent = { logLevel: ExtractorLogLevel.None };

const reports = [
  { report: 'zk-docent', folder: root, entry: 'index' },
  ...readdirSync(join(root, 'packages')).map((name) => ({
    report: name,
    folder: join(root, 'packages', name),
    entry: 'index',
  })),
];

for (const { report, folder, entry } of reports) {
  const declarations = join(folder, 'dist', `${entry}.d.ts`);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: join(folder, 'package.json'),
    configObject: {
      projectFolder: folder,
      mainEntryPointFilePath: declarations,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          files: [declarations],
          compilerOptions: {
            target: 'es2022',
            module: 'node16',
            strict: true,
            skipLibCheck: true,
            typeRoots: [join(root, 'node_modules/@types')],
          },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: report,
        reportFolder: join(root, 'api'),
        reportTempFolder: join(root, '.cache/api'),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: { default: { logLevel: ExtractorLogLevel.Error } },
        extractorMessageReporting: { default: silent },
        tsdocMessageReporting: { default: silent },
      },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = message.logLevel === ExtractorLogLevel.Info),
  });
  if (result.succeeded) continue;
  console.error(`api/${report}.api.md is out of date. If the change breaks nobody: npm run api`);
  process.exitCode = 1;
}
