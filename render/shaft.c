#include "render/shaft.h"

/* Cuts the path's last piece back to where it is `length` from its end. */
static void shorten(BtfPoint *path, int points, double length)
{
    if (points == 2) {
        path[1] = btf_point_along(path[1], btf_point_towards(path[1], path[0]), length);
        return;
    }
    BtfPoint *cubic = path + points - 4;
    double low = 0, high = 1;
    for (int i = 0; i < 14; i++) {
        double t = (low + high) / 2;
        if (btf_point_distance(btf_cubic_at(cubic, t), cubic[3]) > length)
            low = t;
        else
            high = t;
    }
    for (int round = 1; round < 4; round++)
        for (int i = 3; i >= round; i--)
            cubic[i] = btf_point_between(cubic[i - 1], cubic[i], low);
}

BtfShaft btf_edge_shaft(const BtfPanel *panel, const BtfEdge *edge, double head)
{
    BtfShaft shaft = {0};
    g_return_val_if_fail(edge->points <= BTF_MOST_EDGE_POINTS, shaft);
    BTF_COPY(shaft.point, BTF_POINTS(panel, edge->first_point), edge->points);
    shaft.tip = shaft.point[edge->points - 1];
    if (edge->arrow)
        shorten(shaft.point, edge->points, head);
    shaft.end = shaft.point[edge->points - 1];
    return shaft;
}

void btf_shaft_piece(const BtfPanel *panel, const BtfEdge *edge, const BtfShaft *shaft, int i,
                     BtfPoint ends[2])
{
    ends[0] = i == 0 ? shaft->point[0] : btf_edge_gap(panel, edge, i - 1)[1];
    ends[1] = i == edge->gaps ? shaft->end : btf_edge_gap(panel, edge, i)[0];
}
