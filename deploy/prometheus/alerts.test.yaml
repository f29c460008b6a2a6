# promtool test rules deploy/prometheus/alerts.test.yaml
rule_files: [alerts.yaml]
evaluation_interval: 1m

tests:
  - name: a healthy shop raises nothing, even with a replica cut off from the database
    interval: 1m
    input_series:
      - { series: 'veza_refund_oldest_pending_seconds', values: 900x60 }
      - { series: 'veza_transfer_oldest_overdue_seconds', values: 5x60 }
      - { series: 'veza_transfers_total{outcome="sent"}', values: 0+5x60 }
      - { series: 'veza_admin_alerts_open', values: 0x60 }
      - { series: 'veza_abuse_report_oldest_open_seconds', values: 0+60x60 }
      - { series: 'veza_mail_failing_seconds', values: 0x55 0+60x4 }
      - { series: 'veza_antivirus_up', values: 1x60 }
      - { series: 'veza_provider_webhooks_total{provider="stripe",outcome="unsigned"}', values: 0+1x60 }
      - { series: 'veza_provider_webhooks_total{provider="stripe",outcome="accepted"}', values: 0+1x60 }
      - { series: 'veza_job_oldest_waiting_seconds{instance="a"}', values: 1x60 }
      - { series: 'veza_job_oldest_waiting_seconds{instance="b"}', values: NaN+0x60 }
      - { series: 'veza_events_oldest_waiting_seconds', values: 0x60 }
      - { series: 'veza_events_oldest_unpublished_seconds', values: 1x60 }
      - { series: 'veza_http_requests_total{status="200"}', values: 0+100x60 }
      - { series: 'veza_http_requests_total{status="503"}', values: 0+1x60 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 60m, exp_samples: [] }

  - name: stuck money is raised once, however many replicas see it
    interval: 1m
    input_series:
      - { series: 'veza_refund_oldest_pending_seconds{instance="a"}', values: 0+60x90 }
      - { series: 'veza_refund_oldest_pending_seconds{instance="b"}', values: 0+60x90 }
      - { series: 'veza_refund_oldest_pending_seconds{instance="c"}', values: NaN+0x90 }
      - { series: 'veza_transfer_oldest_overdue_seconds', values: 0+60x90 }
      - { series: 'veza_transfers_total{outcome="failed"}', values: 0+1x90 }
      - { series: 'veza_admin_alerts_open', values: 1x90 }
      - { series: 'veza_provider_webhooks_total{provider="hyperswitch",outcome="unsigned"}', values: 0+1x90 }
      - { series: 'veza_job_oldest_waiting_seconds', values: 0x90 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 80m
        exp_samples:
          - { labels: '{alertname="VezaRefundStuck"}', value: 1 }
          - { labels: '{alertname="VezaSellerTransferOverdue"}', value: 1 }
          - { labels: '{alertname="VezaSellerTransfersRefused"}', value: 1 }
          - { labels: '{alertname="VezaMoneyNeedsAnAdmin"}', value: 1 }
          - { labels: '{alertname="VezaProviderWebhooksRefused"}', value: 1 }

  - name: errors and backlogs are raised
    interval: 1m
    input_series:
      - { series: 'veza_http_requests_total{status="200"}', values: 0+90x30 }
      - { series: 'veza_http_requests_total{status="503"}', values: 0+10x30 }
      - { series: 'veza_job_oldest_waiting_seconds', values: 0+60x30 }
      - { series: 'veza_events_oldest_unpublished_seconds', values: 0+60x30 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 20m
        exp_samples:
          - { labels: '{alertname="VezaServerErrors"}', value: 1 }
          - { labels: '{alertname="VezaJobsWaiting"}', value: 1 }
          - { labels: '{alertname="VezaEventsNotPublished"}', value: 1 }

  - name: gauges that cannot be read are an alert of their own
    interval: 1m
    input_series:
      - { series: 'veza_job_oldest_waiting_seconds', values: NaN+0x10 }
    promql_expr_test:
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 10m
        exp_samples:
          - { labels: '{alertname="VezaNotReporting"}', value: 1 }

  - name: failing mail is raised, and so is one replica without clamd once a restart of clamd would be over
    interval: 1m
    input_series:
      - { series: 'veza_job_oldest_waiting_seconds', values: 0x20 }
      - { series: 'veza_mail_failing_seconds', values: 0+60x20 }
      - { series: 'veza_antivirus_up{instance="a"}', values: 1x20 }
      - { series: 'veza_antivirus_up{instance="b"}', values: 0x20 }
    promql_expr_test:
      - { expr: 'ALERTS{alertstate="firing"}', eval_time: 4m, exp_samples: [] }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 12m
        exp_samples:
          - { labels: '{alertname="VezaMailFailing"}', value: 1 }
          - { labels: '{alertname="VezaAntivirusDown"}', value: 1 }

  - name: a report is raised once it has waited for a day, and no longer when it is decided
    interval: 1m
    input_series:
      - { series: 'veza_job_oldest_waiting_seconds', values: 0x20 }
      - { series: 'veza_abuse_report_oldest_open_seconds{instance="a"}', values: 86100+60x10 0x9 }
      - { series: 'veza_abuse_report_oldest_open_seconds{instance="b"}', values: NaN+0x20 }
    promql_expr_test:
      - { expr: ALERTS, eval_time: 4m, exp_samples: [] }
      - expr: count by (alertname) (ALERTS{alertstate="firing"})
        eval_time: 8m
        exp_samples:
          - { labels: '{alertname="VezaAbuseReportWaiting"}', value: 1 }
      - { expr: ALERTS, eval_time: 15m, exp_samples: [] }
