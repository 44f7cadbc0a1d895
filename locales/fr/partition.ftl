unreachable-dropped = Aucun mot ne mène de l’état initial à { $states }. Ce qui est inaccessible ne sert pas à l’AFD minimal : on l’écarte.
dead-set-aside = Aucun mot n’est accepté depuis { $states }. Une transition qui y mène vaut une transition absente : on en fait un bloc à part.
finals-apart = Les états finaux, { $finals }, acceptent le mot vide, contrairement aux autres, { $others } : ils vont dans des blocs différents.
finals-alike = Le mot vide ne distingue aucun de ces états, puisque tous sont finaux ou qu’aucun ne l’est. Ils forment d’abord un seul bloc.
caption-accept = { $word } accepté
caption-reject = { $word } rejeté
join-dead = Aucun mot n’est accepté depuis { $block }. Ce bloc est un puits : il ne donne pas d’état, et les transitions qui y mènent sont omises.
join-joined = { $count ->
        [one] { $block } est seul dans son bloc : pour chaque autre état, un mot les distingue. Il devient l’état { $name }.
       *[other] Aucun mot ne distingue les états de { $block } : ils fusionnent en un seul état, { $name }, avec leurs transitions communes.
    }
join-done = L’AFD minimal a { $size }. { $fewer ->
        [0] { $is_unchanged ->
            [yes] L’AFD n’avait pas deux états équivalents.
           *[no] Deux quelconques de ses états sont distingués par un mot.
        }
       *[other] C’est { $fewer } de moins que les { $before } états de l’AFD, et ses états sont deux à deux distinguables.
    }
