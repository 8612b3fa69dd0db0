# frozen_string_literal: true

# Speaks semrange's batch protocol for Ruby's semantic_range, which has no includePrerelease:
#   apt-get install ruby-semantic-range
#   semrange conform --against 'ruby ruby-semantic-range.rb'

require 'json'
require 'semantic_range'

METHODS = {
  'valid' => :valid,
  'compare' => :compare,
  'validRange' => :valid_range,
  'satisfies' => :satisfies?,
  'maxSatisfying' => :max_satisfying,
  'clean' => :clean,
  'gtr' => :gtr?,
  'ltr' => :ltr?,
  'toComparators' => :to_comparators
}.freeze

def reply(request)
  name = METHODS[request['fn']]
  options = request.fetch('options', {})
  return { unsupported: true } if name.nil? || options['includePrerelease']

  { result: SemanticRange.public_send(name, *request['args'], loose: options.fetch('loose', false)) }
rescue StandardError => e
  { error: e.message }
end

$stdin.each_line { |line| puts JSON.generate(reply(JSON.parse(line))) }
