# Why a state or a transition is there. $title names an automaton, and has a capital.

page-why = Why?
page-why-hint = Click a state or a transition in the picture, or choose one here.
page-why-pick = State or transition
page-why-choose = Choose…
page-why-other = Tell it apart from
page-why-second-hint = Click another state to find a word that tells the two apart.
page-why-appears = Go to the step where it appears
page-why-close = Close Why?

why-state = State { $name } · { $title }
why-transition = Transition { $arrow } on { $letters } · { $title }
why-word = The shortest word that leads to { $name } is { $word }. { $is_final ->
        [yes] The state is final.
       *[no] The state is not final.
    }
why-unreachable = No word leads to { $name }.
why-members = Corresponding states ({ $title }): { $list }.
why-position-sets = Positions: { $list }.
why-piece = { $title }: { $list }. These are the states that accept the word read backwards.
why-pieces = Pieces of the right languages: { $list }.
why-same-words = { $title }: the words that lead to { $ours } lead there to { $theirs }.
why-same-word = { $title }: { $word } leads to { $states }.
why-positions = In the expression, { $is_next ->
        [yes] the letter to read next
       *[no] the letter just read
    } { $count ->
        [one] is
       *[other] is one of
    } { $letters }.
why-start = { $is_also ->
        [yes] Or no letter has been read yet.
       *[no] In the expression, no letter has been read yet.
    }
why-end = The end marker says that the word may end here.
why-no-position = No word of the expression begins with { $word }.
why-word-ends = In the expression, the last letter of { $word } can be { $letters }.
why-fragment-end = In the expression, { $name } is the way { $is_start ->
        [yes] into
       *[no] out of
    } { $node }.
why-fragment-move = In the expression, { $arrow } belongs to the fragment for { $node }.

why-apart = The shortest word that tells { $accepts } from { $rejects } is { $word }: it is accepted from { $accepts }, but not from { $rejects }.
why-equivalent = No word tells { $one } and { $other } apart: the same words are accepted from both.
why-apart-too-long = The search for a word that tells { $one } from { $other } reached the page's limits.

why-moves = { $title }: on { $letter }, it comes from { $is_turned ->
        [yes] { $moves }, turned round.
       *[no] { $moves }.
    }
why-no-move = { $title }: no move on { $letter } lies behind it. It was added so that every state has a move on every letter.
why-after-word = { $goes_on ->
        [yes] After { $word }, the expression can go on with { $letter }.
       *[no] After { $word }, the expression cannot go on with { $letter }, so the move is a dead end.
    }
why-first = { $to } can begin a word: it is in First = { $first }.
why-last = { $from } can end a word: it is in Last = { $last }.
why-link = { $to } can follow { $from } by the link { $last } → { $first }, { $is_loop ->
        [yes] made by the repetition { $node }.
       *[no] made by the concatenation of { $left } with { $right }.
    }
why-more-pairs = More pairs of positions give the same move.
why-other-letters = The moves on { $letters } come about in the same way.
why-own-move = { $is_given ->
        [yes] This move is in the automaton that was given.
       *[no] The construction made this move itself. The step where it appears says why.
    }
