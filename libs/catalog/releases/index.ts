export { coverPath as releaseCoverPath } from './cover/cover-path.js';
export { type ReleaseListChange, ReleaseWriter } from './release-writer.js';
export { ReleasesModule } from './releases.module.js';
export { ReleasesRepository } from './releases.repository.js';
