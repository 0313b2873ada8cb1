// npm runs this when it packs the root package or installs it from a git URL. pnpm runs it after
// every install of the workspace, which needs no build.
import { execSync } from 'node:child_process';

if (!process.env.npm_config_user_agent?.startsWith('pnpm/')) {
  execSync('tsdown', { stdio: ['ignore', 2, 2] });
}
