package org.cellbench.server.internal.api;

import java.util.List;
import java.util.Map;
import org.cellbench.core.BadInputException;
import org.cellbench.core.Problems;
import org.cellbench.lab.service.BenchService;
import org.cellbench.lab.service.PlanQueue;
import org.cellbench.remote.Finding;
import org.cellbench.remote.QueueView;
import org.cellbench.remote.Replies;
import org.cellbench.server.internal.http.Call;
import org.cellbench.server.internal.http.Refusal;
import org.cellbench.server.internal.http.Route;
import org.cellbench.server.internal.http.Route.Body;
import org.cellbench.server.internal.http.Route.Result;
import org.cellbench.text.Keys;

/** The routes of the queue. */
final class QueueRoutes {
    private final PlanQueue queue;
    private final Views views;

    QueueRoutes(BenchService service, Views views) {
        this.queue = service.queue();
        this.views = views;
    }

    List<Route> routes() {
        String path = Api.V1 + "queue";
        Result whole = Result.one(QueueView.class);
        return List.of(
                Route.get(path, "listQueue", "The plans that wait for a channel", whole, call -> views.queue()),
                Route.post(
                                path,
                                "enqueue",
                                "Check a plan, and queue it for each named channel, or once for any channel",
                                Body.PLAN,
                                Result.created(Replies.Enqueued.class),
                                this::add)
                        .taking(Orders.QUERY),
                new Route(
                        "DELETE",
                        path + "/entries/{entry}",
                        "cancelEntry",
                        "Take an entry out of the queue",
                        Map.of(),
                        Body.NONE,
                        whole,
                        this::cancel),
                Route.post(
                        path + "/hold",
                        "holdQueue",
                        "Start nothing from the queue",
                        Body.NONE,
                        whole,
                        call -> hold(true, call)),
                Route.post(
                        path + "/release",
                        "releaseQueue",
                        "Let the queue go on",
                        Body.NONE,
                        whole,
                        call -> hold(false, call)));
    }

    private Replies.Enqueued add(Call call) {
        Problems problems = new Problems();
        List<PlanQueue.Entry> entries = queue.add(Orders.of(call), call.who(), problems);
        return new Replies.Enqueued(Views.queued(entries), Finding.of(problems.list()));
    }

    private QueueView cancel(Call call) {
        try {
            queue.cancel(Keys.count(call.subject(), 1, 999_999_999), call.who());
        } catch (BadInputException e) {
            throw new Refusal(404, e);
        }
        return views.queue();
    }

    private QueueView hold(boolean held, Call call) {
        queue.hold(held, call.who());
        return views.queue();
    }
}
