export { createApplication } from './create-application.js';
export { listen, type RunningService } from './listen.js';
export { serveProbesOnly } from './probe-paths.js';
export { runService } from './run-service.js';
export { serve } from './serve.js';
export { ServerModule } from './server.module.js';
export { ShutdownState } from './shutdown-state.js';
