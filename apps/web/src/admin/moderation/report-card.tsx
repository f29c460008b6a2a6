import type { ReactNode } from 'react';
import { formatTime, humanise } from '../../components/format';
import { CaseCard } from '../parts/case-card';
import { Facts, Quote, TextLink } from '../parts/text';
import { UserLink } from '../users/user-link';
import { type Report, ReportActions } from './report-actions';

function titleOf({ category, subject_type: type }: Report): string {
  if (category === 'appeal') return 'Appeal against a takedown';
  if (category === 'duplicate_audio') return 'Another track has the same audio';
  return `${humanise(type)} reported: ${category}`;
}

export function ReportCard({ report }: { report: Report }): ReactNode {
  const { subject, subject_type: type, matching_track: match, reporter_id: reporter, resolved_by: admin } = report;
  const about = (
    <>
      {formatTime(report.created_at)}{' '}
      {reporter && (
        <>
          · from <UserLink id={reporter} />
        </>
      )}
    </>
  );
  const hasPage = type === 'track' || type === 'playlist';
  return (
    <CaseCard title={titleOf(report)} status={report.outcome ?? 'open'} about={about}>
      <Quote
        label={
          <>
            The {type} when it was reported{' '}
            {hasPage && (
              <>
                · <TextLink to={`/${type}s/${report.subject_id}`}>Open it</TextLink>
              </>
            )}
          </>
        }
      >
        {subject.excerpt ?? 'Its text was removed with its owner’s account.'}
      </Quote>
      <Quote label="Taken down because">{subject.takedown_reason}</Quote>
      <Quote label={report.category === 'appeal' ? 'The owner wrote' : 'The reporter wrote'}>{report.details}</Quote>
      <Facts
        facts={{
          [subject.owner_suspended_at ? 'Owner, suspended' : 'Owner']: <UserLink id={subject.owner_id} />,
          Uploaded: subject.uploaded_at && formatTime(subject.uploaded_at),
          'Open reports of it': subject.open_reports > 1 && subject.open_reports,
          'Upheld against the owner': String(subject.owner_upheld_reports),
          'Reporter’s dismissed reports': reporter && String(report.reporter_dismissed_reports),
          ...(match && {
            'The other track': <TextLink to={`/tracks/${match.id}`}>{match.title}</TextLink>,
            'Its owner': <UserLink id={match.owner_id} />,
            'It was uploaded': formatTime(match.uploaded_at),
          }),
        }}
      />
      {report.resolved_at ? (
        <Quote
          label={
            <>
              Decided on {formatTime(report.resolved_at)}{' '}
              {admin && (
                <>
                  by <UserLink id={admin} />
                </>
              )}
            </>
          }
        >
          {report.resolution_reason}
        </Quote>
      ) : (
        <ReportActions report={report} />
      )}
    </CaseCard>
  );
}
