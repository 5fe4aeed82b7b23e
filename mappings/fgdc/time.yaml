# Section 9: time periods. Each date of a list is a period of its own.

blocks:
  coveredTime:
    - from: rngdates | sngdate | mdattim/sngdate
      when: caldate or begdate or enddate or .//geolest
      to: dct:temporal
      use: period
      rules:
        # What the dates refer to, such as "ground condition".
        - { from: (../.. | ../../..)/(current | srccurr), to: rdfs:comment }

  period:
    - { from: caldate, as: period, with: { time: ../time } }
    - { from: begdate, as: periodStart, with: { time: ../begtime } }
    - { from: enddate, as: periodEnd, with: { time: ../endtime } }
    # The Biological Data Profile has geologic ages in place of dates.
    - first:
        - { template: '{beggeol/geolage/geolest} to {endgeol/geolage/geolest}', to: rdfs:label }
        - { from: (. | beggeol | endgeol)/geolage/geolest, to: rdfs:label }
