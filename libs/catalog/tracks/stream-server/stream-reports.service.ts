import { Injectable } from '@nestjs/common';
import { Problem } from '#libs/platform/http';
import { VersionsRepository } from '../versions/versions.repository.js';
import type { StreamReportInput, StreamReportView } from './stream-report.dto.js';

@Injectable()
export class StreamReportsService {
  constructor(private readonly versions: VersionsRepository) {}

  async save(trackId: string, report: StreamReportInput): Promise<StreamReportView> {
    const status = report.status === 'error' ? 'failed' : report.status;
    const isSaved = await this.versions.saveStreamReport(trackId, report.version, {
      streamStatus: status,
      streamManifestUrl: status === 'ready' ? (report.manifest_url ?? null) : null,
      streamError: status === 'failed' ? (report.error ?? null) : null,
    });
    if (!isSaved) throw new Problem(404, 'not_found', 'No such track or version. Check the id and the number.');
    return { track_id: trackId, status };
  }
}
