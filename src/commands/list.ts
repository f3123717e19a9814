import type { ListResult } from '../report/report.js';
import { summariseEntry } from '../report/summaries.js';
import { type Session, untilSettled } from '../steps/session.js';
import { catalogOf, loadPolicyIfSound, takeSurvey } from '../steps/survey.js';

export async function list(session: Session): Promise<ListResult> {
  const survey = await untilSettled(session, () => takeSurvey(session));
  const { histories, entries } = catalogOf(survey, await loadPolicyIfSound(session, survey));
  return {
    command: 'list',
    source: survey.source,
    tiers: [...histories.keys()],
    backups: entries.map(summariseEntry),
  };
}
