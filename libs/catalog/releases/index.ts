export { coverPath as releaseCoverPath } from './cover/cover-path.js';
export { type ReleaseListChange, ReleaseWriter } from './release-writer.js';
export { ReleasePresenter } from './release-presenter.js';
export { ReleaseView } from './release-view.dto.js';
export { joinTotals, RELEASE_COLUMNS, type ReleaseRow, releaseVisibleTo } from './release.sql.js';
export { ReleasesModule } from './releases.module.js';
export { ReleasesRepository } from './releases.repository.js';
export { ReleaseCoverService } from './cover/release-cover.service.js';
export { releaseOfTrack } from './release.sql.js';
