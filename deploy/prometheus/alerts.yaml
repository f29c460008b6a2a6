# The gauges are read from the database, so every replica reports the same value: hence max().
groups:
  - name: veza-money
    rules:
      - alert: VezaRefundStuck
        expr: max(veza_refund_oldest_pending_seconds) > 3600
        for: 10m
        labels: { severity: critical }
        annotations:
          summary: A refund has been pending for over an hour
          description: Check that Hyperswitch and its webhooks get through, then GET /api/v1/admin/alerts.
      - alert: VezaSellerTransferOverdue
        expr: max(veza_transfer_oldest_overdue_seconds) > 3600
        for: 10m
        labels: { severity: critical }
        annotations:
          summary: A seller transfer is over an hour late
          description: Check that a worker runs and that Stripe accepts STRIPE_SECRET_KEY.
      - alert: VezaSellerTransfersRefused
        expr: sum(increase(veza_transfers_total{outcome=~"failed|reversal_refused"}[30m])) > 3
        labels: { severity: warning }
        annotations:
          summary: Stripe keeps refusing transfers or reversals
          description: Check the platform's balance at Stripe and the sellers' accounts.
      - alert: VezaMoneyNeedsAnAdmin
        expr: max(veza_admin_alerts_open) > 0
        for: 15m
        labels: { severity: warning }
        annotations:
          summary: A payment, refund or dispute needs a decision
          description: Work through GET /api/v1/admin/alerts?status=open.
      - alert: VezaProviderWebhooksRefused
        expr: |
          sum by (provider) (increase(veza_provider_webhooks_total{outcome="unsigned"}[15m])) > 3
          unless sum by (provider) (increase(veza_provider_webhooks_total{outcome="accepted"}[15m])) > 0
        labels: { severity: critical }
        annotations:
          summary: Every provider webhook fails its signature check
          description: Compare the webhook secret in the settings with the provider's.
  - name: veza-moderation
    rules:
      - alert: VezaAbuseReportWaiting
        expr: max(veza_abuse_report_oldest_open_seconds) > 86400
        labels: { severity: warning }
        annotations:
          summary: A report, an appeal or a copy of another's audio has waited for over a day
          description: Work through GET /api/v1/admin/abuse-reports. A reported track stays on sale meanwhile.
  - name: veza-service
    rules:
      - alert: VezaNotReporting
        expr: absent(veza_job_oldest_waiting_seconds >= 0)
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: No replica reports from the database, so the other alerts are blind
          description: Check /readyz, the database and the scrape settings.
      - alert: VezaServerErrors
        expr: sum(rate(veza_http_requests_total{status=~"5.."}[5m])) / sum(rate(veza_http_requests_total[5m])) > 0.05
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: Over 5% of requests fail
          description: Read /status and the error log.
      - alert: VezaJobsWaiting
        expr: max(veza_job_oldest_waiting_seconds) > 300 or max(veza_events_oldest_waiting_seconds) > 300
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Background work has waited for over five minutes
          description: Check that a worker runs, or add one.
      - alert: VezaEventsNotPublished
        expr: max(veza_events_oldest_unpublished_seconds) > 300
        for: 5m
        labels: { severity: warning }
        annotations:
          summary: Events have waited for RabbitMQ for over five minutes
          description: They are safe in the database. Check the broker, and its queues for one that is full.
      - alert: VezaMailFailing
        expr: max(veza_mail_failing_seconds) > 600
        labels: { severity: critical }
        annotations:
          summary: The mail server has taken no mail for over ten minutes
          description: Nobody can verify an address or reset a password. The workers log its reply; run veza doctor.
      - alert: VezaAntivirusDown
        expr: min(veza_antivirus_up) == 0
        for: 5m
        labels: { severity: critical }
        annotations:
          summary: A replica cannot reach clamd
          description: Its uploads are refused, or go unscanned if CLAMAV_REQUIRED is off. Check clamd and CLAMAV_ADDRESS.
