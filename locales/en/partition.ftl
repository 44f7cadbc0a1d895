# Steps that the partition refinements share.

unreachable-dropped = No word leads from the start to { $states }, so the minimal DFA has no use for them. Leave them out.
dead-set-aside = No word is accepted from { $states }. A move that leads there is as good as a missing one, so set them aside in a block of their own.
finals-apart = The final states { $finals } accept the empty word and { $others } do not, so they go in different blocks.
finals-alike = The empty word tells no two of these states apart, since all or none of them are final. They start in one block.
caption-accept = accept { $word }
caption-reject = reject { $word }
join-dead = No word is accepted from { $block }. This block is dead, so it gets no state and the moves into it are left out.
join-joined = { $count ->
        [one] { $block } is alone in its block: some word tells it from each other state. It stays as the state { $name }.
       *[other] No word tells the states of { $block } apart, so they join into one state, { $name }, with the moves that they share.
    }
join-done = The minimal DFA has { $size }. { $fewer ->
        [0] { $is_unchanged ->
            [yes] No two states of the DFA were equivalent.
           *[no] Some word tells any two of them apart.
        }
       *[other] That is { $fewer } fewer than the DFA’s { $before } states, and some word tells any two of them apart.
    }
