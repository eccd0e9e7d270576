# Sheets, their exports, and the marking of a class.
sheet:
  problem: >-
    Problem << number >><% if title %>. << title >><% endif %>
  marks: << marks >> mark<% if marks != "1" %>s<% endif %>
  part_marks: <% if marks %>[<< marks >>]<% endif %>
  title: >-
    <% if document == "questions" %><< title or "Problems" >><% else %><% if title %><< title >>: <% endif %>
    <%- if document == "key" %>Answer key<% else %>Solutions<% endif %><% endif %>
  date: >-
    <% if date %><< date >><% if total %>. <% endif %><% endif %><% if total %><< total >> mark<% if total != "1" %>s<% endif %> in all<% endif %>
  who: >-
    <% if student %><< student >><% elif variant %>Variant << variant >><% endif %>
  name: >-
    Name: <% if student %><< student >><% if identifier %> (<< identifier >>)<% endif %>
    <%- else %>________________________________________ ID: ________________<% endif %>
  find: Find << names | listed >>.
  described: <% if meaning %><< meaning >> <% endif %><< label >>
  place_of: the place of << thing or "the extreme" >>,
  found_above: This was found above.
  any_method: any method
  moodle_right: $<< label >> = << value >>$
  type_numbers: Type each answer as a number with its sign, in the unit shown.
  type_three_digits: Type <% if several %>each<% else %>the<% endif %> answer to three significant digits, with its sign and without its unit.
asked:
  required: the required value
  ratio: the ratio
class:
  title: >-
    <% if title %><< title >>: <% endif %><< student >><% if identifier and identifier not in student %> (<< identifier >>)<% endif %>
  total: >-
    << marks >> of << out_of >> marks.<% if by_hand %> The other << by_hand >> are for answers that your lecturer marks by hand.<% endif %>
  answer: >-
    << label >> <% if verdict == "correct" %>right<% elif verdict == "follows" %>follows<% elif verdict == "missing" %>not given
    <%- elif verdict == "unread" %>not read<% else %>wrong<% endif %>
  answers: <% if by_hand %>marked by hand<% else %><< answers | listed("; ", "; ") >><% endif %>
  marks: <% if marks %><< marks >> <% endif %>of << out_of >>
  written: >-
    <% if written %>You wrote:<% else %>Your files have nothing under this problem.<% endif %>
  nothing: Your files have nothing that can be marked under this problem.
  numbers: Your numbers are << data | listed >>.
  by_hand: by hand
  column_part: Part
  column_answers: Your answers
  column_marks: Marks
  column_problem: Problem
  column_mean: Mean
  column_out_of: Out of
  summary: << marked >> of << students >> students marked
  absent: Absent (<< count >>)
  unmarked: Handed in nothing that can be marked here (<< count >>)
  skipped: Files skipped (<< count >>)
  unread: Lines not read, which earned nothing (<< count >>)
  notes: Also to look at
