export { coverPath as releaseCoverPath } from './cover/cover-path.js';
export { ReleaseCoverService } from './cover/release-cover.service.js';
export { ReleaseListRepository } from './release-list.repository.js';
export { ReleasePresenter } from './release-presenter.js';
export { ReleaseView } from './release-view.dto.js';
export { type ReleaseListChange, ReleaseWriter } from './release-writer.js';
export { joinTotals, RELEASE_COLUMNS, releaseOfTrack, type ReleaseRow, releaseVisibleTo } from './release.sql.js';
export { ReleasesModule } from './releases.module.js';
export { ReleasesRepository } from './releases.repository.js';
