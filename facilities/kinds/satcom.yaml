title: Satellite packet data service
