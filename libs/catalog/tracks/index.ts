export { filePin, matchesPin } from './access/file-pin.js';
export { manages } from './access/rights.js';
export { TAKEN_DOWN_ERRORS, takenDown } from './access/taken-down.error.js';
export { TrackAccessQuery } from './access/track-access.dto.js';
export { TrackAccessService, type VersionAccess } from './access/track-access.service.js';
export { TrackLicenseRegistry } from './access/track-license-registry.js';
export { TrackOwnerLookup } from './access/track-owner-lookup.js';
export { trackReadableBy, trackVisibleTo } from './access/visibility.sql.js';
export { COVER_COLUMNS, HAS_COVER, type TrackCover, trackCoverUrl } from './cards/track-cover.js';
export { TrackPriceRegistry } from './cards/track-price-registry.js';
export { TrackReleaseRegistry } from './cards/track-release-registry.js';
export { collaboratorRoleOf } from './collaborators/collaborator.sql.js';
export { TrackEditorLookup } from './collaborators/track-editor-lookup.js';
export { assertFutureSchedule, mergeSchedule } from './publishing/schedule.js';
export { SharesRepository } from './shares/shares.repository.js';
export { Counts, DayStatsView, DEFAULT_DAYS, StatsQuery } from './stats/stats.dto.js';
export { StatsRepository } from './stats/stats.repository.js';
export { TrackCountersRepository } from './stats/track-counters.repository.js';
export { TrackFilters } from './track-filters.dto.js';
export { trackConditions } from './track-filters.sql.js';
export { TrackListRepository } from './track-list.repository.js';
export { type LoadedTrack, TrackPresenter } from './track-presenter.js';
export { JOIN_CURRENT_VERSION, TRACK_COLUMNS, type TrackRow } from './track.sql.js';
export { TrackWriter } from './track-writer.js';
export { Track, VISIBILITIES, type Visibility } from './track.entity.js';
export { MAX_GENRES, parseIsrc, TRACK_TEXT_LIMITS, TrackInput } from './track-input.dto.js';
export { TrackView } from './track-view.dto.js';
export { TracksModule } from './tracks.module.js';
export { TracksRepository } from './tracks.repository.js';
export { TracksService } from './tracks.service.js';
export {
  type DerivedFiles,
  folderOf,
  type HlsFiles,
  MAX_PREVIEW_SECONDS,
  type PreviewExcerpt,
  previewExcerpt,
  renderingOf,
  type StoredFile,
} from './versions/derived-files.js';
export { SCAN_STATUSES, TrackVersion } from './versions/track-version.entity.js';
export {
  type Levels,
  type NewVersion,
  type ProcessingResult,
  VersionsRepository,
} from './versions/versions.repository.js';
